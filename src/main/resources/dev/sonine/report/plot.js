// Line plots.
const MIN_PLOT_HEIGHT = 200;

/** Unless the reader asks for more, a logarithmic axis ends where round-off begins. */
const MAX_DECADES = 17;

/** Renderers fail on pixels that are very far out, as a narrow range makes them. */
const FAR = 1e5;

const nearest = (curve, at) => d3.bisectCenter(curve.x, at);
const isLimited = ({ from, to }) => from !== undefined || to !== undefined;

const sameButForRoundOff = (xs, others) =>
  xs.length === others.length && xs.every((x, index) => Math.abs(x - others[index]) <= 1e-11 * (xs.at(-1) - xs[0]));

/** Says what a plot cannot show. */
function omissions({ x, y, curves }) {
  const values = curves.filter(({ bridges }) => !bridges).flatMap((curve) => curve.y);
  const kinds = [
    !values.every(Number.isFinite) && "not finite",
    y.log && curves.some((curve) => !curve.smooth && curve.y.includes(0)) && "zero",
    y.log && values.some((value) => value < 0) && "negative",
  ].filter(Boolean);
  return sentences(
    kinds.length > 0 && `Values that are ${kinds.join(" or ")} are left out.`,
    x.log && curves.some((curve) => curve.x[0] < 0) && `${x.quantity} below zero is left out.`);
}

/** A curve's unbroken stretches, as lists of pixels, up to just beyond the ends of x. */
function stretchesOf(curve, plot, x, y) {
  const [low, high] = x.scale.domain();
  const stretches = [[]];
  curve.x.forEach((at, index) => {
    const apart = x.zero && at === 0;
    if (!(apart || canShow(plot.x, at)) || curve.x[index + 2] < low || curve.x[index - 2] > high) return;
    const shown = canShow(plot.y, curve.y[index]);
    if (shown) stretches.at(-1).push([x.scale(at), y.scale(curve.y[index])].map((pixel) => Math.max(-FAR, Math.min(FAR, pixel))));
    if (apart || (!shown && !curve.bridges)) stretches.push([]);
  });
  return stretches.filter((stretch) => stretch.length > 0);
}

/**
 * The figure of a plot. Beside the page's own fields, a plot may have a caption, a range of y to include, the lowest y
 * to show on a logarithmic scale, and a mark on x. A curve may be smooth, bridge the values that it lacks, or overflow,
 * which means that it does not widen the range of y.
 */
function plotFigure(plot) {
  const curves = dressed(plot.curves, plot.x.log);
  const places = curves.flatMap((curve) => curve.x);
  const zero = plot.x.log && plot.x.from === undefined && places.includes(0);
  const span = d3.extent(places.filter((at) => canShow(plot.x, at)));
  const extent = curves.some(({ style }) => style === "POINTS") ? padded(plot.x, span) : span;
  const inView = (at) => (canShow(plot.x, at) || (zero && at === 0)) && !(at < plot.x.from || at > plot.x.to);
  const values = curves.flatMap((curve) => curve.y.filter((_, index) => !curve.overflows && inView(curve.x[index])));
  const range = d3.extent([...values, ...(isLimited(plot.x) ? [] : (plot.range ?? []))].filter((value) => canShow(plot.y, value)));
  const floor = plot.floor ?? range[1] / 10 ** MAX_DECADES;
  const floored = plot.y.log && plot.y.from === undefined && floor > range[0] && floor < range[1];
  if (floored) range[0] = floor;
  const selfEvident = curves.length < 2 && curves.every(({ name }) => name.toLowerCase() === plot.y.quantity.toLowerCase());
  const named = curves.map((curve) =>
    curve.legend || curve.y.some((value) => canShow(plot.y, value))
      ? curve
      : { ...curve, name: `${curve.name} (${curve.y.includes(0) && curve.y.every((value) => value === 0) ? "zero" : "not shown"})` });

  /** A long legend or caption makes the figure taller than it was asked to be. */
  function draw(width, askedHeight, text) {
    const caption = captionOf(text, width);
    const legend = selfEvident ? null : legendOf(named, width - 14);
    const top = 12 + (legend?.height ?? 0);
    const bottom = Math.max(askedHeight - AXIS_HEIGHT - caption.height, top + MIN_PLOT_HEIGHT);
    const height = bottom + AXIS_HEIGHT + caption.height;
    const y = laidOut(plot.y, range, { length: bottom - top, upright: true, nice: true });
    const left = breadthOf(y);
    const across = (right) => laidOut(plot.x, extent, { length: right - left, zero });
    const right = width - Math.max(14, overhangOf(across(width - 14)));
    const x = across(right);
    x.scale.range([left, right]);
    y.scale.range([bottom, top]);
    const svg = blankFigure(plot.title, width, height);
    legend?.draw(svg, left);
    add(svg, "path", { d: y.ticks.map((tick) => `M${left},${y.scale(tick).toFixed(2)}H${right}`).join(""), stroke: "#eceef1" });
    drawAxes(svg, x, y);
    drawInside(svg, x, y);
    caption.draw(svg, height);
    return { svg, axes: { x, y }, readout: ([pixel]) => (pixel < left || pixel > right ? [] : readout(x.scale.invert(pixel))) };
  }

  function drawInside(svg, x, y) {
    const box = boxOf(x, y);
    // Markers on the frame show whole, unless curves may leave it.
    const leaves = floored || isLimited(plot.x) || isLimited(plot.y) || curves.some(({ overflows }) => overflows);
    const inside = clipped(svg, x, y, leaves ? 0 : 5);
    if (plot.mark !== undefined && inView(plot.mark)) {
      const d = `M${x.scale(plot.mark)},${box.y}v${box.height}`;
      add(inside, "path", { class: "mark", d, stroke: "#f2b600", "stroke-width": 3, "stroke-opacity": 0.7 });
    }
    for (const curve of d3.sort(curves, ({ style }) => LAYERS.indexOf(style))) {
      const line = d3.line().digits(2).curve(curve.smooth ? d3.curveMonotoneX : d3.curveLinear);
      const stretches = stretchesOf(curve, plot, x, y);
      const path = stretches.filter((stretch) => stretch.length > 1).map(line).join("");
      drawCurve(inside, curve, path, stretches.flatMap((stretch) => marksOf(curve, stretch, box)));
    }
    if (!range[0] && !range[1]) {
      const allZero = values.includes(0) && values.every((value) => value === 0);
      const middle = { x: box.x + box.width / 2, y: box.y + box.height / 3, "text-anchor": "middle", fill: "#444" };
      if (allZero || range[0] === undefined) addText(svg, allZero ? "Exactly zero throughout" : "No values to show", middle);
    }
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
      ...values.map(([name, value]) => `${name}: ${show(value, 6)}`),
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

  const caption = sentences(plot.caption, omissions(plot), floored && !plot.floor && "Some values lie below the axis.");
  return { title: plot.title, caption, draw, table, savedSize: [560, 400] };
}
