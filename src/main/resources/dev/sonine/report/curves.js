// Curves and their legend. Results differ in colour, dashes and marker, and their markers take turns, so none hides another.
const COLOURS = ["#0b63b6", "#d95f02", "#1b8a5a", "#8a4fb5", "#c2185b", "#8c6d1f", "#0097a7", "#37474f"];
const DASHES = [null, "8 4", "2 3", "9 3 2 3", "14 4", "4 4", "9 3 2 3 2 3", "2 6"];
const MARKERS = ["Circle", "Square", "Triangle", "Diamond", "Cross", "Star", "Wye", "Times"];
const DOT = d3.symbol(d3.symbolCircle, 6)();
const LAYERS = ["REFERENCE", "LINE", "POINTS", "EXACT"];
const SAMPLE_WIDTH = 34;
const FEW_POINTS = 20;

/** Gives each curve its look. Along a logarithmic x the points may be far apart. */
function dressed(curves, logarithmic) {
  const results = curves.filter(({ style }) => style === "LINE" || style === "POINTS");
  const references = curves.filter(({ style }) => style === "REFERENCE");
  const measured = curves.some(({ style }) => style === "POINTS");
  return curves.map((curve) => {
    if (curve.style === "EXACT") return { ...curve, legend: "exact solution", colour: "#000", width: 0.9 };
    if (curve.style === "REFERENCE") {
      return { ...curve, colour: "#b4bac3", width: 3.5, dashes: DASHES[references.indexOf(curve) % DASHES.length] };
    }
    const index = results.indexOf(curve);
    // Beside measurements, a marker that is not at a point would mislead.
    const markAll = curve.markAll || curve.style === "POINTS" || curve.x.length < (measured || logarithmic ? FEW_POINTS : 3);
    const marked = markAll || (results.length > 1 && !measured);
    return {
      ...curve,
      markAll,
      colour: COLOURS[index % COLOURS.length],
      width: curve.style === "LINE" ? 2 : 0,
      dashes: DASHES[index % DASHES.length],
      marked,
      marker: d3.symbol(d3[`symbol${MARKERS[(index + (index >> 3)) % MARKERS.length]}`], 36)(),
      turn: (index + 0.5) / results.length,
    };
  });
}

function drawCurve(parent, { colour, width, dashes, marker = DOT }, path, marks) {
  const group = add(parent, "g", { class: "curve", stroke: colour, fill: "none", "stroke-linejoin": "round" });
  if (width > 0 && path) add(group, "path", { d: path, "stroke-width": width, "stroke-dasharray": dashes });
  for (const mark of marks) {
    const transform = `translate(${mark.map((pixel) => pixel.toFixed(2))})`;
    add(group, "path", { d: marker, transform, fill: marker === DOT ? colour : "#fff", "stroke-width": 1.4 });
  }
}

/** On an unbroken stretch of a curve: every point if they are data in themselves, or else a few that no other curve uses. */
function marksOf(curve, points, box) {
  if (points.length === 1 || (curve.marked && curve.markAll)) return points;
  if (!curve.marked) return [];
  const count = Math.max(3, Math.round(box.width / 110));
  return d3.range(count).flatMap((index) => {
    const x = box.x + ((index + curve.turn) / count) * box.width;
    const next = d3.bisector((point) => point[0]).left(points, x);
    if (next === 0 || next === points.length) return [];
    const [before, after] = [points[next - 1], points[next]];
    return [d3.interpolateArray(before, after)((x - before[0]) / (after[0] - before[0]))];
  });
}

/** The legend of a figure, in as few rows as fit left of an edge: its height, and a way to draw it at the top. */
function legendOf(curves, right) {
  const entries = d3.groups(curves, (curve) => curve.legend ?? curves.indexOf(curve))
    .map(([, [curve]]) => ({ ...curve, lines: wrapped(curve.legend ?? curve.name, right - SAMPLE_WIDTH - 22) }))
    .sort((a, b) => (a.style === "EXACT") - (b.style === "EXACT"));
  const widthsIn = (columns) =>
    d3.range(columns).map((column) => {
      const lines = entries.filter((_, index) => index % columns === column).flatMap((entry) => entry.lines);
      return SAMPLE_WIDTH + 14 + d3.max(lines, widthOf);
    });
  const evenColumns = d3.range(entries.length).map((rows) => Math.ceil(entries.length / (rows + 1)));
  const columns = evenColumns.find((count) => d3.sum(widthsIn(count)) + 8 <= right) ?? 1;
  const widths = widthsIn(columns);
  const heights = d3.range(0, entries.length, columns)
    .map((first) => LINE_HEIGHT * d3.max(entries.slice(first, first + columns), ({ lines }) => lines.length));
  const [width, height] = [d3.sum(widths) + 6, d3.sum(heights) + 6];

  function draw(svg, left) {
    const x = Math.max(1, Math.min((left + right - width) / 2, right - width));
    const legend = add(svg, "g", { class: "legend", transform: `translate(${x},2)` });
    add(legend, "rect", { width, height, fill: "none", stroke: "#c3c9d2" });
    entries.forEach((entry, index) => {
      const start = 7 + d3.sum(widths.slice(0, index % columns));
      const y = 3 + LINE_HEIGHT / 2 + d3.sum(heights.slice(0, Math.floor(index / columns)));
      drawCurve(legend, entry, `M${start},${y}h${SAMPLE_WIDTH}`, entry.marked ? [[start + SAMPLE_WIDTH / 2, y]] : []);
      entry.lines.forEach((line, row) =>
        addText(legend, line, { x: start + SAMPLE_WIDTH + 5, y: y + 4.5 + row * LINE_HEIGHT }));
    });
  }

  return { height: height + 2, draw };
}
