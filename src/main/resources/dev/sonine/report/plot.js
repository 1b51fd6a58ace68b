// Line plots. Results differ in colour, dashes and marker, and their markers take turns, so none hides another.
const COLOURS = ["#0b63b6", "#d95f02", "#1b8a5a", "#8a4fb5", "#c2185b", "#8c6d1f", "#0097a7", "#37474f"];
const DASHES = [null, "8 4", "2 3", "9 3 2 3", "14 4", "4 4", "9 3 2 3 2 3", "2 6"];
const MARKERS = ["Circle", "Square", "Triangle", "Diamond", "Cross", "Star", "Wye", "Times"];
const LAYERS = ["REFERENCE", "LINE", "POINTS", "EXACT"];
const SAMPLE_WIDTH = 34;
const MIN_HEIGHT_BELOW_LEGEND = 260;
const FEW_POINTS = 20;

const nearest = (curve, at) => d3.bisectCenter(curve.x, at);

/** Gives each curve its look. */
function dressed(curves) {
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
    const markAll = curve.markAll || curve.style === "POINTS" || curve.x.length < (measured ? FEW_POINTS : 3);
    const marked = markAll || (results.length > 1 && !measured);
    return {
      ...curve,
      markAll,
      colour: COLOURS[index % COLOURS.length],
      width: curve.style === "LINE" ? 2 : 0,
      dashes: DASHES[index % DASHES.length],
      marker: marked && d3.symbol(d3[`symbol${MARKERS[(index + (index >> 3)) % MARKERS.length]}`], 36)(),
      turn: (index + 0.5) / results.length,
    };
  });
}

function drawCurve(parent, { colour, width, dashes, marker }, path, marks) {
  const group = add(parent, "g", { stroke: colour, fill: "none", "stroke-linejoin": "round" });
  if (width > 0) add(group, "path", { d: path, "stroke-width": width, "stroke-dasharray": dashes });
  for (const mark of marker ? marks : []) {
    const transform = `translate(${mark.map((pixel) => pixel.toFixed(2))})`;
    add(group, "path", { d: marker, transform, fill: "#fff", "stroke-width": 1.4 });
  }
}

/** Every point if they are data in themselves; otherwise a few, at places that no other curve uses. */
function marksOf(curve, points, box) {
  if (curve.markAll || points.length < 3) return points;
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
function legendOf(curves, left, right) {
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

  function draw(svg) {
    const x = Math.max(1, Math.min((left + right - width) / 2, right - width));
    const legend = add(svg, "g", { transform: `translate(${x},2)` });
    add(legend, "rect", { width, height, fill: "none", stroke: "#c3c9d2" });
    entries.forEach((entry, index) => {
      const start = 7 + d3.sum(widths.slice(0, index % columns));
      const y = 3 + LINE_HEIGHT / 2 + d3.sum(heights.slice(0, Math.floor(index / columns)));
      drawCurve(legend, entry, `M${start},${y}h${SAMPLE_WIDTH}`, [[start + SAMPLE_WIDTH / 2, y]]);
      entry.lines.forEach((line, row) =>
        add(legend, "text", { x: start + SAMPLE_WIDTH + 5, y: y + 4.5 + row * LINE_HEIGHT }).text(line));
    });
  }

  return { height: height + 2, draw };
}

const sameButForRoundOff = (xs, others) =>
  xs.length === others.length && xs.every((x, index) => Math.abs(x - others[index]) <= 1e-11 * (xs.at(-1) - xs[0]));

/**
 * The figure of a plot. Beside the page's own fields, a plot may have a caption, a range of y to include, the lowest y
 * to show on a logarithmic scale, and a mark on x.
 */
function plotFigure(plot) {
  const curves = dressed(plot.curves);
  const valid = (value) => value !== null && (!plot.log || value > 0);
  const range = d3.extent([...curves.flatMap((curve) => curve.y), ...(plot.range ?? [])].filter(valid));
  if (plot.log && plot.floor > range[0]) range[0] = plot.floor;

  /** A long legend makes the figure taller than it was asked to be. */
  function draw(width, askedHeight) {
    const y = plot.log ? logarithmicAxis(plot.y, range, 6) : linearAxis(plot.y, range, 6, true);
    const [left, right] = [breadthOf(y), width - 14];
    const x = linearAxis(plot.x, d3.extent(curves.flatMap((curve) => curve.x)), Math.min(8, (right - left) / 70));
    const selfEvident = curves.length < 2 && curves.every(({ name }) => name.toLowerCase() === plot.y.quantity.toLowerCase());
    const legend = selfEvident ? null : legendOf(curves, left, right);
    const top = 10 + (legend?.height ?? 0);
    const height = Math.max(askedHeight, top + MIN_HEIGHT_BELOW_LEGEND);
    const svg = blankFigure(plot.title, width, height);
    const bottom = height - AXIS_HEIGHT - drawCaption(svg, plot.caption, width, height);
    legend?.draw(svg);
    x.scale.range([left, right]);
    y.scale.range([bottom, top]);
    const box = boxOf(x, y);
    y.ticks.forEach((tick) => add(svg, "path", { d: `M${left},${y.scale(tick)}H${right}`, stroke: "#eceef1" }));
    drawAxes(svg, x, y);
    const inside = clipped(svg, x, y, plot.floor ? 0 : 5);
    if (plot.mark !== undefined) {
      const d = `M${x.scale(plot.mark)},${box.y}V${bottom}`;
      add(inside, "path", { class: "mark", d, stroke: "#f2b600", "stroke-width": 3, "stroke-opacity": 0.7 });
    }
    for (const curve of d3.sort(curves, ({ style }) => LAYERS.indexOf(style))) {
      const points = curve.x.map((at, index) => (valid(curve.y[index]) ? [x.scale(at), y.scale(curve.y[index])] : null));
      const line = d3.line().defined(Boolean).curve(!curve.smooth ? d3.curveLinear : plot.log ? d3.curveMonotoneX : d3.curveCardinal);
      const shown = points.filter(Boolean);
      const marks = marksOf(curve, shown, box).filter(([at]) => !curve.smooth || points[nearest(curve, x.scale.invert(at))]);
      drawCurve(inside, curve, line(curve.smooth ? points : shown), marks);
    }
    if (!range[0] && !range[1]) {
      const middle = { x: (left + right) / 2, y: box.y + box.height / 2, "text-anchor": "middle", fill: "#444" };
      add(svg, "text", middle).text(range[0] === 0 ? "Exactly zero throughout" : plot.log ? "No value is above zero" : "No values");
    }
    return { svg, readout: ([across]) => (across < left || across > right ? [] : readout(x.scale.invert(across))) };
  }

  function readout(at) {
    const present = curves.filter((curve) => curve.x.length > 0);
    if (present.length === 0) return [];
    const place = d3.least(present.map((curve) => curve.x[nearest(curve, at)]), (x) => Math.abs(x - at));
    const values = present
      .filter((curve) => curve.smooth || curve.x[nearest(curve, place)] === place)
      .map((curve) => [curve.name, curve.y[nearest(curve, place)]]);
    return [
      `${plot.x.quantity}: ${measure(place, plot.x.unit)}`,
      ...values.map(([name, value]) => `${name}: ${value === null ? "–" : show(value, 6)}`),
    ];
  }

  /** A column for each curve, after a column of x wherever that differs from the last. */
  function table() {
    const columns = curves.flatMap(({ name, x, y }, index) => [
      ...(index > 0 && sameButForRoundOff(x, curves[index - 1].x) ? [] : [[titled(plot.x.quantity, plot.x.unit), ...x]]),
      [titled(`${plot.y.quantity}: ${name}`, plot.y.unit), ...y],
    ]);
    return d3.range(d3.max(columns, (column) => column.length) ?? 0).map((row) => columns.map((column) => column[row]));
  }

  return { title: plot.title, draw, table, savedSize: [560, 400] };
}
