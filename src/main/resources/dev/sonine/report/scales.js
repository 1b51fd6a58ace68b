// An axis's range and ticks. An axis comes as { quantity, unit, log }, and with from and to if the reader has set them.
const LARGEST = 1e300;
const ZERO_INSET = 8;
const ZERO_ROOM = 46;

const canShow = (axis, value) => Number.isFinite(value) && (!axis.log || value > 0);

/** The reader's limits replace those of the data. */
function limited({ from, to, log }, [low, high]) {
  [low, high] = [from ?? low, to ?? high];
  if (low < high) return [low, high];
  if (from !== undefined) return [from, log ? from * 10 : from + (Math.abs(from) || 1)];
  return [log ? to / 10 : to - (Math.abs(to) || 1), to];
}

/** A little wider at both ends, so that markers stay off the frame. */
function padded({ log }, [low, high]) {
  if (!(low < high)) return [low, high];
  return [-0.04, 1.04].map((share) => (log ? low * (high / low) ** share : low + share * (high - low)));
}

/** Whether the labels of these ticks leave room between them. */
function fit(ticks, format, scale, upright) {
  const room = (a, b) => (upright ? LINE_HEIGHT + 6 : (widthOf(format(a)) + widthOf(format(b))) / 2 + 12);
  return d3.pairs(ticks).every(([a, b]) => Math.abs(scale(b) - scale(a)) >= room(a, b));
}

/** Evenly spaced ticks, then every second of them, every third and so on. */
function thinnings(ticks) {
  const step = ticks[1] - ticks[0] || 1;
  return d3.range(1, ticks.length + 2).map((stride) => ticks.filter((tick) => Math.round(tick / step) % stride === 0));
}

function linearAxis(axis, extent, { length, upright, nice }) {
  let [low = 0, high = 0] = extent.map((end) => end && Math.max(-LARGEST, Math.min(LARGEST, end)));
  const size = Math.max(Math.abs(low), Math.abs(high));
  // What is constant but for round-off is drawn flat.
  if (size < 1 / LARGEST) [low, high] = upright ? [-1, 1] : [0, 1];
  else if (high - low <= 1e-11 * size) [low, high] = [low - size / 20, high + size / 20];
  const count = Math.max(3.5, Math.min(upright ? 6 : 8, length / (upright ? 40 : 60)));
  const scale = d3.scaleLinear([low, high], [0, length]);
  if (nice) scale.nice(count);
  // A ripple below zero is not worth a whole step of the axis.
  if (nice && low < 0 && low > -high / 50) scale.domain([-high / 50, scale.domain()[1]]);
  scale.domain(limited(axis, scale.domain()));
  const multiple = multipleOf(axis.unit, d3.max(scale.domain(), (end) => Math.abs(end)));
  const all = scale.ticks(count).filter((tick) => !axis.whole || Number.isInteger(tick));
  const step = all.length > 1 ? (all[1] - all[0]) / multiple.factor : 1;
  const digits = d3.format(`.${Math.max(0, -Math.floor(Math.log10(step) + 1e-3))}f`);
  const format = (tick) => digits(tick / multiple.factor);
  const ticks = thinnings(all).find((some) => fit(some, format, scale, upright));
  return { scale, ticks, minor: [], format, label: titled(axis.quantity, multiple.unit) };
}

/** Gives zero a place of its own before a logarithmic scale. */
function withZero(scale) {
  let ends;
  return Object.assign((value) => (value === 0 ? ends[0] + ZERO_INSET : scale(value)), {
    domain: () => [0, scale.domain()[1]],
    range: (pixels) => (pixels ? scale.range([(ends = pixels)[0] + ZERO_ROOM, pixels[1]]) : ends),
    invert: (pixel) => (pixel < ends[0] + ZERO_ROOM / 2 ? 0 : scale.invert(pixel)),
  });
}

function logarithmicAxis(axis, extent, { length, upright, nice, zero }) {
  let [low = 1, high = 10] = extent.map((end) => end && Math.max(1 / LARGEST, Math.min(LARGEST, end)));
  if (high <= low * (1 + 1e-6)) [low, high] = [low / 2, high * 2];
  if (nice) {
    const round = (end) => [1, 2, 5, 10].map((multiple) => Number(`${multiple}e${powerOf(end)}`));
    [low, high] = [round(low).findLast((end) => end <= low * (1 + 1e-8)), round(high).find((end) => end >= high * (1 - 1e-8))];
  }
  [low, high] = limited(axis, [low, high]);
  const scale = zero ? withZero(d3.scaleLog().domain([low, high])) : d3.scaleLog().domain([low, high]);
  scale.range([0, length]);
  const powers = d3.range(Math.floor(Math.log10(low)), Math.log10(high) + 1);
  const ticksAt = (multiples, stride = 1) => powers
    .filter((power) => power % stride === 0)
    .flatMap((power) => multiples.map((multiple) => Number(`${multiple}e${power}`)))
    .filter((tick) => tick >= low * (1 - 1e-9) && tick <= high * (1 + 1e-9));
  const format = (tick) => (tick === 0 || (low >= 1e-3 && high < 1e5) ? show(tick, 12) : scientific(tick, 12).replace(/^1 × /, ""));
  const choices = [
    ...(ticksAt([1, 2, 5]).length < 2 ? thinnings(d3.ticks(low, high, 4)) : []),
    ...(high <= 101 * low ? [ticksAt([1, 2, 5]), ticksAt([1, 3])] : []),
    ...[1, 2, 3, 4, 5, 10, 20, 50, 100, 200, 1000].map((stride) => ticksAt([1], stride)),
  ];
  const ticks = choices.find((some) => some.length <= 10 && fit(some, format, scale, upright));
  const decade = length / (Math.log10(high) - Math.log10(low));
  const minor = ticksAt(decade > 40 ? d3.range(1, 10) : decade > 5 ? [1] : []);
  return { scale, ticks: zero ? [0, ...ticks] : ticks, minor, format, zero, label: titled(axis.quantity, axis.unit) };
}

/**
 * A scale with its ticks and label, for data of some extent. The layout gives its length in pixels, and says whether it
 * is upright, whether it ends at nice values, and whether zero needs a place. The caller sets the scale's pixels.
 */
const laidOut = (axis, extent, layout) => (axis.log ? logarithmicAxis : linearAxis)(axis, extent, layout);
