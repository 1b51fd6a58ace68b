// The map of f: filled contours, which stay sharp in a saved figure, with a colour bar.
const REFINEMENT = 3;
const MAP_DECADES = 6;
const NEGATIVE = "#e8857d";

/** Refines each row of a square grid by cubic interpolation, and transposes it, so two calls refine both ways. */
function refinedRows(rows) {
  const last = rows[0].length - 1;
  return d3.range(last * REFINEMENT + 1).map((fine) => {
    const cell = Math.floor(fine / REFINEMENT);
    const t = fine / REFINEMENT - cell;
    const [a, b, c, d] = [-1, 0, 1, 2].map((step) => Math.max(0, Math.min(last, cell + step)));
    const weights = [-t * (1 - t) ** 2, 2 + t * t * (3 * t - 5), t * (1 + t * (4 - 3 * t)), t * t * (t - 1)];
    return rows.map((row) => (weights[0] * row[a] + weights[1] * row[b] + weights[2] * row[c] + weights[3] * row[d]) / 2);
  });
}

/** The edges of the bands of colour, and the axis of their bar. */
function bandsOf(axis, peak, log) {
  if (log) {
    const top = Math.ceil(2 * Math.log10(peak)) / 2;
    const edges = d3.range(-2 * MAP_DECADES, 1).map((half) => 10 ** (top + half / 2));
    const bar = logarithmicAxis(axis, d3.extent(edges), MAP_DECADES);
    bar.scale.domain(d3.extent(edges));
    return { edges, bar: { ...bar, ticks: bar.ticks.filter((tick) => tick > edges[0] / 2 && tick < 2 * edges.at(-1)) } };
  }
  const step = d3.tickStep(0, peak, 14);
  const edges = d3.range(Math.ceil(peak / step) + 1).map((band) => band * step);
  return { edges, bar: linearAxis(axis, d3.extent(edges), 5) };
}

/**
 * The figure of a map. Its values are by x and then y, on a square grid that spans the extents. The domains are what
 * the axes show, and the line, if any, is drawn between its two ends.
 */
function mapFigure({ title, caption, x: across, y: up, z, values, extents, domains, line, log }) {
  const side = values.length;
  const [lowest, highest] = d3.extent(values.flat());
  const { edges, bar } = bandsOf(z, highest > 0 ? highest : 1, log);
  const colourOf = (band) => (band === 0 && !log ? "#fff" : d3.interpolateYlGnBu((band + 0.5) / (edges.length - 1)));
  // Ripples below zero that a linear scale could not show above it are left out.
  const negativeBelow = log ? -edges[0] : -highest / 100;
  const fineSide = (side - 1) * REFINEMENT + 1;
  const fine = d3.transpose(refinedRows(refinedRows(values))).flat();
  const contours = d3.contours().size([fineSide, fineSide]);
  const regions = edges.slice(0, -1).map((edge, band) => [colourOf(band), contours.contour(fine, edge)]).slice(log ? 0 : 1);
  const negative = lowest < negativeBelow;
  if (negative) regions.push([NEGATIVE, contours.contour(fine.map((value) => -value), -negativeBelow)]);
  const [gridX, gridY] = extents.map((extent) => d3.scaleLinear([0, side - 1], extent));
  const fullCaption = caption + (negative ? ` Red: f is below ${show(negativeBelow, 2).replaceAll(" ", "\u00a0")}.` : "");

  function draw(width, height) {
    const svg = blankFigure(title, width, height);
    const room = height - AXIS_HEIGHT - drawCaption(svg, fullCaption, width, height) - 10;
    const count = Math.min(7, Math.min(room, width - 130) / 60);
    const [x, y] = [linearAxis(across, domains[0], count), linearAxis(up, domains[1], count)];
    const margins = breadthOf(y) + 26 + breadthOf(bar);
    const aspect = (domains[0][1] - domains[0][0]) / (domains[1][1] - domains[1][0]);
    const tall = Math.min(room, (width - margins) / aspect);
    const left = (width - margins - tall * aspect) / 2 + breadthOf(y);
    const [right, top] = [left + tall * aspect, 10 + (room - tall) / 2];
    x.scale.range([left, right]);
    [y, bar].forEach(({ scale }) => scale.range([top + tall, top]));
    const pixel = (grid, axis, at) => axis.scale(grid((at - 0.5) / REFINEMENT));
    const path = d3.geoPath(d3.geoTransform({
      point(i, j) {
        this.stream.point(pixel(gridX, x, i), pixel(gridY, y, j));
      },
    })).digits(2);
    const inside = clipped(svg, x, y);
    regions.forEach(([fill, region]) => add(inside, "path", { d: path(region), fill }));
    if (line) {
      const d = d3.line()(line.map(([u, v]) => [x.scale(u), y.scale(v)]));
      add(inside, "path", { d, stroke: "#fff", "stroke-width": 1 });
      add(inside, "path", { d, stroke: "#000", "stroke-width": 1, "stroke-dasharray": "5 4" });
    }
    drawAxes(svg, x, y);
    d3.pairs(edges.map(bar.scale)).forEach(([low, high], band) =>
      add(svg, "rect", { x: right + 12, y: high, width: 14, height: low - high, fill: colourOf(band) }));
    add(svg, "rect", { x: right + 12, y: top, width: 14, height: tall, fill: "none", stroke: "#000" });
    drawTicks(svg, d3.axisRight, bar, right + 26, 0);
    drawUprightLabel(svg, bar, right + 20 + breadthOf(bar));
    return { svg, readout: ([u, v]) => readout(gridX.invert(x.scale.invert(u)), gridY.invert(y.scale.invert(v))) };
  }

  function readout(...place) {
    const [i, j] = place.map(Math.round);
    if (values[i]?.[j] === undefined) return [];
    return [[across, gridX(i)], [up, gridY(j)], [z, values[i][j]]].map(([axis, at]) => `${axis.quantity}: ${show(at, 3)}`);
  }

  const table = () => [
    [across, up, z].map(({ quantity, unit }) => titled(quantity, unit)),
    ...values.flatMap((row, i) => row.map((value, j) => [gridX(i), gridY(j), Number(value.toPrecision(5))])),
  ];

  return { title, draw, table, savedSize: [520, 440] };
}
