// f along a line.
const CUT_DECADES = 8;
const SEVERAL = 5;

/** Curves share a scale while their heights, or their ranges of velocity, differ by less than this factor. */
const COMPARABLE = 10;

const dot = (a, b) => d3.sum(a, (part, axis) => part * b[axis]);
const minus = (a, b) => a.map((part, axis) => part - b[axis]);

/** A picture's line: f at x, the components of its velocities along it, and the highest f. */
function cutOf(picture) {
  const step = minus(picture.to, picture.from);
  const direction = step.map((part) => part / Math.hypot(...step));
  const start = dot(picture.from, direction);
  const y = doubles(picture.cut);
  const x = d3.quantize(d3.interpolateNumber(start, dot(picture.to, direction)), y.length);
  const velocityAt = (at) => picture.from.map((part, axis) => part + (at - start) * direction[axis]);
  return { picture, direction, x, y, velocityAt, peak: d3.max(y) };
}

function maxwellianAt({ density, velocity, variance }, at) {
  const peculiar = minus(at, velocity);
  return (density / (2 * Math.PI * variance) ** 1.5) * Math.exp(-dot(peculiar, peculiar) / (2 * variance));
}

/** A Maxwellian on a cut, with more points if it is too narrow for the cut's own. */
function limitOn(cut, limit) {
  const [centre, width] = [dot(limit.velocity, cut.direction), Math.sqrt(limit.variance)];
  const closer = width < 2 * (cut.x[1] - cut.x[0]) ? d3.range(-7, 7, 0.25).map((widths) => centre + widths * width) : [];
  const x = d3.sort(new Set([...cut.x, ...closer.filter((at) => at > cut.x[0] && at < cut.x.at(-1))]));
  return { name: limit.name, style: "REFERENCE", x, y: x.map((at) => maxwellianAt(limit, cut.velocityAt(at))) };
}

/** Whether each cut is wide enough to be read on an axis that holds them all. */
function shareVelocities(cuts) {
  const [low, high] = d3.extent(cuts.flatMap(({ x }) => [x[0], x.at(-1)]));
  return cuts.every(({ x }) => high - low < COMPARABLE * (x.at(-1) - x[0]));
}

/** The first and last cuts, and others at even steps of the change in f, since most of a run is near its end state. */
function severalOf(cuts) {
  const change = ({ y }, before) => (y.length === before.y.length ? d3.max(minus(y, before.y), (part) => Math.abs(part)) : 0);
  const comparable = shareVelocities(cuts);
  const changes = d3.cumsum(cuts, (cut, index) => index > 0 && (comparable ? change(cut, cuts[index - 1]) : 1));
  const between = d3.range(1, SEVERAL - 1).map((step) => d3.bisectCenter(changes, (changes.at(-1) * step) / (SEVERAL - 1)));
  return [0, ...between, cuts.length - 1];
}

/** A curve in units of a cut's own height, and of its standard deviation about its mean. */
function rescaled(curve, { x, y, peak }) {
  const average = (of) => d3.sum(x, (at, index) => of(at) * Math.abs(y[index])) / d3.sum(y, (value) => Math.abs(value));
  const mean = average((at) => at);
  const width = Math.sqrt(average((at) => (at - mean) ** 2));
  if (!(width > 0 && peak > 0)) return { ...curve, x: [], y: [] };
  return { ...curve, x: curve.x.map((at) => (at - mean) / width), y: curve.y.map((value) => value / peak) };
}

/** Where a cut lies, in words. */
function placeOf(views, { picture, direction, x, velocityAt }, along) {
  const middle = velocityAt(x[x.length >> 1]);
  if (along >= 0) return [0, 1, 2].filter((axis) => axis !== along).map((axis) => views.fixed(axis, middle[axis])).join(", ");
  const vector = (name, parts) => unbroken(`${name} = (${parts.map((part) => show(part, 12)).join(", ")})`);
  return `through ${vector("v", middle.map((part) => roundedTo(part, picture.reach)))} in the direction ` +
    vector("e", direction.map((part) => Math.round(100 * part) / 100));
}

/** The plot of f along the line at the slider's position, and if asked at several others. */
function cutPlot(views, { log, several, ownScales, withLimits }) {
  const cuts = views.chosen.pictures.map(cutOf);
  const here = cuts[views.index];
  const shown = d3.sort(new Set([...(several ? severalOf(cuts) : []), views.index])).map((index) => cuts[index]);
  const rescale = ownScales && several;
  const scaled = (curve, cut) => ({ ...(rescale ? rescaled(curve, cut) : curve), smooth: true });
  const curves = shown.flatMap((cut) => {
    const { exactCut } = cut.picture;
    const curve = { name: views.where(cut.picture), style: "LINE", x: cut.x, y: cut.y };
    const exact = exactCut ? [{ ...curve, name: `${curve.name}, exact`, style: "EXACT", y: doubles(exactCut) }] : [];
    return [curve, ...exact].map((one) => scaled(one, cut));
  });
  // The scale stands still under the slider if every cut can be read on it.
  const [lowest, highest] = d3.extent(cuts, ({ peak }) => peak);
  const top = rescale ? 1 : highest < COMPARABLE * lowest ? highest : d3.max(shown, ({ peak }) => peak);
  for (const limit of withLimits ? views.chosen.limits : []) {
    const curve = scaled(limitOn(here, limit), here);
    curves.push({ ...curve, overflows: d3.max(curve.y) > (COMPARABLE / 2) * top });
  }
  const along = here.direction.findIndex((part) => part > 1 - 1e-9);
  const velocity = along >= 0 ? views.velocityAxis(along) : { quantity: "Velocity along the line, v · e", unit: views.velocityUnit };
  const isAside = (cut) => Math.hypot(...minus(cut.velocityAt(here.x[0]), here.velocityAt(here.x[0]))) > here.picture.reach / 200;
  const title = `${views.of("f")} along a line`;
  return {
    title,
    name: shown.length > 1 ? title : `${title} at ${views.where(here.picture)}`,
    caption: sentences(
      `${views.of("f")} on the line ${placeOf(views, here, along)}` +
        (shown.some(isAside) ? ` at ${unbroken(views.where(here.picture))}, and on parallel lines that follow it.` : "."),
      rescale && "Each curve is scaled to its own height and width."),
    x: { ...(rescale ? { quantity: "Standard deviations from the mean", unit: "" } : velocity), fixedScale: true },
    y: { ...(rescale ? { quantity: "f over its highest value", unit: "" } : views.value), log, fixedScale: true },
    range: [0, top],
    floor: log ? top / 10 ** (CUT_DECADES - 1) : undefined,
    curves,
  };
}
