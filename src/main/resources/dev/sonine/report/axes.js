// What plots and maps share. All styling is in attributes, so that a saved figure needs no style sheet.
const FONT = "Helvetica, Arial, sans-serif";
const FONT_SIZE = 13;
const LINE_HEIGHT = 18;
const AXIS_HEIGHT = 42;

const ruler = document.createElement("canvas").getContext("2d");
ruler.font = `${FONT_SIZE}px ${FONT}`;
const widthOf = (text) => ruler.measureText(text).width;

function add(parent, tag, attributes = {}) {
  const child = parent.append(tag);
  Object.entries(attributes).forEach(([name, value]) => child.attr(name, value));
  return child;
}

function blankFigure(title, width, height) {
  const svg = d3.create("svg").attr("viewBox", [0, 0, width, height]).attr("width", width).attr("height", height);
  svg.attr("font-family", FONT).attr("font-size", FONT_SIZE).attr("role", "img").attr("aria-label", title);
  add(svg, "rect", { width, height, fill: "#fff" });
  return svg;
}

function wrapped(text, width) {
  const lines = [];
  for (const word of text.split(" ")) {
    if (lines.length > 0 && widthOf(`${lines.at(-1)} ${word}`) < width) lines.push(`${lines.pop()} ${word}`);
    else lines.push(word);
  }
  return lines;
}

/** Writes a caption at the foot of a figure, and returns the height that it takes. */
function drawCaption(svg, caption, width, height) {
  const lines = caption ? wrapped(caption, width - 8) : [];
  lines.forEach((line, index) => {
    const y = height - 5 - (lines.length - 1 - index) * LINE_HEIGHT;
    add(svg, "text", { x: width / 2, y, "text-anchor": "middle", fill: "#444" }).text(line);
  });
  return lines.length * LINE_HEIGHT;
}

/** A scale with its ticks and label. It is given its range of pixels once the ticks' width is known. */
function linearAxis({ quantity, unit, whole }, [low = 0, high = 0], count, nice) {
  const size = Math.max(Math.abs(low), Math.abs(high));
  // What is constant but for round-off is drawn flat.
  if (high - low <= 1e-11 * size) [low, high] = size === 0 ? [0, 1] : [low - size / 20, high + size / 20];
  const scale = d3.scaleLinear().domain([low, high]);
  if (nice) scale.nice(count);
  // A ripple below zero is not worth a whole step of the axis.
  if (nice && low < 0 && low > -high / 50) scale.domain([-high / 50, scale.domain()[1]]);
  const multiple = multipleOf(unit, size);
  const ticks = scale.ticks(count).filter((tick) => !whole || Number.isInteger(tick));
  const step = ticks.length > 1 ? (ticks[1] - ticks[0]) / multiple.factor : 1;
  const digits = d3.format(`.${Math.max(0, -Math.floor(Math.log10(step) + 1e-3))}f`);
  return { scale, ticks, format: (tick) => digits(tick / multiple.factor), label: titled(quantity, multiple.unit) };
}

function logarithmicAxis({ quantity, unit }, [low = 1e-16, high = 1e-15], count) {
  const first = Math.floor(Math.log10(low) + 1e-9);
  const last = Math.max(first + 1, Math.ceil(Math.log10(high) - 1e-9));
  const step = Math.ceil((last - first) / (count + 2));
  const multiples = last - first > 2 ? [1] : [1, 2, 5];
  const powers = d3.range(first, last + 1).filter((power) => power % step === 0);
  return {
    scale: d3.scaleLog().domain([10 ** first, 10 ** last]),
    ticks: powers.flatMap((power) => (power < last ? multiples : [1]).map((multiple) => multiple * 10 ** power)),
    format(tick) {
      const [multiple, power] = tick.toExponential(0).split("e").map(Number);
      return (multiple === 1 ? "" : `${multiple}×`) + powerOfTen(power);
    },
    label: titled(quantity, unit),
  };
}

/** The room that an upright axis needs for its ticks and label. */
const breadthOf = (axis) => Math.ceil(d3.max(axis.ticks, (tick) => widthOf(axis.format(tick))) ?? 0) + 32;

function drawTicks(svg, side, axis, x, y) {
  const group = add(svg, "g", { transform: `translate(${x},${y})`, color: "#000" });
  group.call(side(axis.scale).tickValues(axis.ticks).tickFormat(axis.format).tickSize(4).offset(0));
  group.attr("font-size", null).attr("font-family", null).select(".domain").remove();
}

function drawUprightLabel(svg, axis, x) {
  const transform = `translate(${x},${d3.mean(axis.scale.range())}) rotate(-90)`;
  add(svg, "text", { transform, "text-anchor": "middle" }).text(axis.label);
}

function boxOf(x, y) {
  const [[left, right], [bottom, top]] = [x.scale.range(), y.scale.range()];
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function drawAxes(svg, x, y) {
  const box = boxOf(x, y);
  const bottom = box.y + box.height;
  add(svg, "rect", { ...box, fill: "none", stroke: "#000" });
  drawTicks(svg, d3.axisBottom, x, 0, bottom);
  drawTicks(svg, d3.axisLeft, y, box.x, 0);
  add(svg, "text", { x: box.x + box.width / 2, y: bottom + 35, "text-anchor": "middle" }).text(x.label);
  drawUprightLabel(svg, y, box.x - breadthOf(y) + 14);
}

let clips = 0;

/** A group that shows nothing beyond the axes and a margin. */
function clipped(svg, x, y, margin = 0) {
  const box = boxOf(x, y);
  const id = `clip${clips++}`;
  const wider = { x: box.x - margin, y: box.y - margin, width: box.width + 2 * margin, height: box.height + 2 * margin };
  add(add(svg, "clipPath", { id }), "rect", wider);
  return add(svg, "g", { "clip-path": `url(#${id})` });
}
