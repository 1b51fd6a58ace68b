// The map of f: filled contours, which stay sharp in a saved figure, with a colour bar.
const REFINEMENT = 3;
const MAP_DECADES = 6;
const NEGATIVE = "#e8857d";
const UNSAMPLED = "#d9dce1";
const BAR = 14;
const BAR_GAP = 12;
const BAR_POINT = 9;

/** In a narrower figure the colour bar lies over the map. */
const MIN_WIDTH_BESIDE_BAR = 400;

/** Between b and c, at a share t of the way. */
const cubic = ([a, b, c, d], t) =>
  (-t * (1 - t) ** 2 * a + (2 + t * t * (3 * t - 5)) * b + t * (1 + t * (4 - 3 * t)) * c + t * t * (t - 1) * d) / 2;

/**
 * Refines each row of a square grid, and transposes it, so two calls refine both ways. In a steep tail a cubic would
 * dip below zero, and cut strips into a logarithmic map, so there the logarithm is interpolated.
 */
function refinedRows(rows) {
  const last = rows[0].length - 1;
  return d3.range(last * REFINEMENT + 1).map((fine) => {
    const cell = Math.min(last - 1, Math.floor(fine / REFINEMENT));
    const t = fine / REFINEMENT - cell;
    return rows.map((row) => {
      const [b, c] = [row[cell], row[cell + 1]];
      const [a, d] = [row[cell - 1] ?? 2 * b - c, row[cell + 2] ?? 2 * c - b];
      const steep = Math.min(b, c) >= 0 && ((a > 5 * b && b >= c) || (d > 5 * c && c >= b));
      return steep ? b ** (1 - t) * c ** t : cubic([a, b, c, d], t);
    });
  });
}

/** The edges of the bands of colour. */
function edgesOf(z, peak) {
  const step = d3.tickStep(0, peak, 14);
  const top = z.log ? 10 ** (Math.ceil(2 * Math.log10(peak)) / 2) : Math.ceil(peak / step) * step;
  const [low, high] = limited(z, [z.log ? (z.to ?? top) / 10 ** MAP_DECADES : 0, top]);
  const between = z.log
    ? d3.ticks(Math.log10(low), Math.log10(high), 2 * MAP_DECADES).map((power) => 10 ** power)
    : d3.ticks(low, high, 14);
  const distinct = (a, b) => Math.abs(a - b) > 1e-9 * Math.abs(b);
  return [low, ...between.filter((edge) => distinct(edge, low) && distinct(edge, high)), high];
}

/** The colour bar, from an edge outwards. A pointed end stands for all values beyond it. */
function drawBar(svg, bar, side, edge, { edges, colourOf, under, over }) {
  const upright = side === "right";
  const out = upright ? 1 : -1;
  const polygon = (points, attributes) => add(svg, "polygon", {
    points: points.map(([along, away]) => (upright ? [edge + away, along] : [along, edge - away]).map((pixel) => pixel.toFixed(2))).join(" "),
    ...attributes,
  });
  const pixels = edges.map(bar.scale);
  const [first, last] = [pixels[0], pixels.at(-1)];
  const start = [[first, BAR], ...(under ? [[first + out * BAR_POINT, BAR / 2]] : []), [first, 0]];
  const end = [[last, 0], ...(over ? [[last - out * BAR_POINT, BAR / 2]] : []), [last, BAR]];
  // Each band reaches to the end, under the next ones, so that no seam shows between them.
  polygon([...start, ...end], { fill: colourOf(-1) });
  pixels.slice(0, -1).forEach((pixel, band) => polygon([[pixel, BAR], [pixel, 0], ...end], { fill: colourOf(band) }));
  polygon([...start, ...end], { fill: "none", stroke: "#000" });
  drawAxis(svg, bar, side, edge + out * BAR);
}

/**
 * The figure of a map. Its values are by x and then y, on a square grid that spans the extents. The line, if any, is
 * drawn between its two ends.
 */
function mapFigure({ title, caption, x: across, y: up, z, values, extents, line }) {
  const side = values.length;
  const [lowest, highest] = d3.extent(values.flat());
  const edges = edgesOf(z, highest > 1 / LARGEST ? highest : 1);
  const fromZero = edges[0] === 0;
  const colourOf = (band) => (fromZero && band < 1 ? "#fff" : d3.interpolateYlGnBu((band + 1) / (edges.length - 0.5)));
  const bands = { edges, colourOf, under: edges[0] > 0, over: highest > edges.at(-1) };
  // Ripples below zero that a linear scale could not show above it are left out.
  const negativeBelow = z.log ? -edges[0] : Math.min(edges[0], -highest / 100);
  const fineSide = (side - 1) * REFINEMENT + 1;
  const fine = d3.transpose(refinedRows(refinedRows(values))).flat();
  const contours = d3.contours().size([fineSide, fineSide]);
  const regions = edges.slice(0, -1).map((edge, band) => [colourOf(band), contours.contour(fine, edge)]).slice(fromZero ? 1 : 0);
  const negative = lowest < negativeBelow;
  if (negative) regions.push([NEGATIVE, contours.contour(fine.map((value) => -value), -negativeBelow)]);
  const [gridX, gridY] = extents.map((extent) => d3.scaleLinear([0, side - 1], extent));
  const domains = [limited(across, extents[0]), limited(up, extents[1])];
  const beyond = domains.some(([low, high], axis) => low < extents[axis][0] || high > extents[axis][1]);
  // Both velocities have one scale, unless the reader's ranges would make a sliver of the map.
  const aspect = Math.max(0.5, Math.min(3, (domains[0][1] - domains[0][0]) / (domains[1][1] - domains[1][0])));

  function draw(width, askedHeight, text) {
    const note = captionOf(text, width);
    const beside = width >= MIN_WIDTH_BESIDE_BAR;
    const head = beside ? 10 + BAR_POINT : AXIS_HEIGHT + BAR + BAR_GAP;
    const room = Math.max(askedHeight - head - AXIS_HEIGHT - note.height, beside ? MIN_PLOT_HEIGHT : width - 80);

    function layout(tall) {
      const x = laidOut(across, domains[0], { length: tall * aspect });
      const y = laidOut(up, domains[1], { length: tall, upright: true });
      const bar = laidOut(z, d3.extent(edges), { length: beside ? tall : tall * aspect, upright: beside });
      const margins = breadthOf(y) + (beside ? BAR_GAP + BAR + breadthOf(bar) : Math.max(overhangOf(x), overhangOf(bar)));
      return { x, y, bar, margins, fitting: Math.min(room, (width - margins) / aspect) };
    }

    // The ticks depend on the size and the size on the ticks.
    const { x, y, bar, margins, fitting: tall } = layout(layout(room).fitting);
    const left = (width - margins - tall * aspect) / 2 + breadthOf(y);
    const [right, top] = [left + tall * aspect, head];
    x.scale.range([left, right]);
    y.scale.range([top + tall, top]);
    bar.scale.range((beside ? y : x).scale.range());
    const height = Math.floor(head + tall + AXIS_HEIGHT + note.height);
    const svg = blankFigure(title, width, height);
    drawInside(clipped(svg, x, y), x, y);
    drawAxes(svg, x, y);
    drawBar(svg, bar, beside ? "right" : "top", beside ? right + BAR_GAP : top - BAR_GAP, bands);
    note.draw(svg, height);
    const readAt = ([u, v]) => readout(gridX.invert(x.scale.invert(u)), gridY.invert(y.scale.invert(v)));
    return { svg, axes: { x, y, z: bar }, readout: readAt };
  }

  function drawInside(inside, x, y) {
    const pixel = (grid, axis, at) => axis.scale(grid((at - 0.5) / REFINEMENT));
    const path = d3.geoPath(d3.geoTransform({
      point(i, j) {
        this.stream.point(pixel(gridX, x, i), pixel(gridY, y, j));
      },
    })).digits(2);
    const [[left, right], [bottom, top]] = [extents[0].map(x.scale), extents[1].map(y.scale)];
    if (beyond) add(inside, "rect", { ...boxOf(x, y), fill: UNSAMPLED });
    add(inside, "rect", { x: left, y: top, width: right - left, height: bottom - top, fill: colourOf(-1) });
    regions.forEach(([fill, region]) => add(inside, "path", { d: path(region), fill }));
    if (line) {
      const d = d3.line().digits(2)(line.map(([u, v]) => [x.scale(u), y.scale(v)]));
      add(inside, "path", { class: "mark", d, stroke: "#fff", "stroke-width": 1 });
      add(inside, "path", { class: "mark", d, stroke: "#000", "stroke-width": 1, "stroke-dasharray": "5 4" });
    }
  }

  function readout(...place) {
    const [i, j] = place.map(Math.round);
    if (values[i]?.[j] === undefined) return [];
    const places = [[across, gridX(i)], [up, gridY(j)]].map(([axis, at]) => `${axis.quantity}: ${show(roundedTo(at, gridX(side / 2) - gridX(0)), 12)}`);
    return [...places, `${z.quantity}: ${show(values[i][j], 3)}`];
  }

  const table = () => [
    [across, up, z].map(({ quantity, unit }) => titled(quantity, unit)),
    ...values.flatMap((row, i) => row.map((value, j) => [gridX(i), gridY(j), Number(value.toPrecision(5))])),
  ];

  const fullCaption = sentences(
    caption,
    negative && `Red: f is below ${unbroken(show(negativeBelow, 2))}.`,
    beyond && "Grey: not sampled.");
  return { title, caption: fullCaption, draw, table, savedSize: [520, 450] };
}
