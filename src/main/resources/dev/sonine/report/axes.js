// The frame and axes that plots and maps share.
const AXIS_HEIGHT = 42;

function blankFigure(title, width, height) {
  const svg = d3.create("svg").attr("viewBox", [0, 0, width, height]).attr("width", width).attr("height", height);
  svg.attr("font-family", FONT).attr("font-size", FONT_SIZE).attr("role", "img").attr("aria-label", title);
  add(svg, "rect", { width, height, fill: "#fff" });
  return svg;
}

/** The room that an upright axis needs for its ticks and label. */
const breadthOf = (axis) => Math.ceil(d3.max(axis.ticks, (tick) => widthOf(axis.format(tick))) ?? 0) + 32;

/** The room that a level axis needs beyond its end, for half of a tick's label. */
const overhangOf = (axis) => Math.ceil((d3.max(axis.ticks, (tick) => widthOf(axis.format(tick))) ?? 0) / 2) + 2;

/** Ticks and label on one side of a box, whose edge is at a pixel. */
function drawAxis(svg, axis, side, edge) {
  const upright = side === "left" || side === "right";
  const out = side === "left" || side === "top" ? -1 : 1;
  const group = add(svg, "g", { class: "ticks", "text-anchor": upright ? (out < 0 ? "end" : "start") : "middle" });
  const pixel = (tick) => Number(axis.scale(tick).toFixed(2));
  const stroke = (size) => (tick) => (upright ? `M${edge},${pixel(tick)}h${out * size}` : `M${pixel(tick)},${edge}v${out * size}`);
  add(group, "path", { d: [...axis.ticks.map(stroke(5)), ...axis.minor.map(stroke(2.5))].join(""), stroke: "#000" });
  for (const tick of axis.ticks) {
    addText(group, axis.format(tick), upright ? { x: edge + out * 8, y: pixel(tick) + 4.5 } : { x: pixel(tick), y: edge + (out < 0 ? -8 : 19) });
  }
  const half = widthOf(axis.label) / 2 + 2;
  const middle = Math.max(half, Math.min(d3.mean(axis.scale.range()), svg.attr(upright ? "height" : "width") - half));
  const transform = upright
    ? `translate(${edge + out * (breadthOf(axis) - 11) + 4},${middle}) rotate(-90)`
    : `translate(${middle},${edge + (out < 0 ? -27 : 36)})`;
  addText(svg, axis.label, { transform, "text-anchor": "middle" });
}

function boxOf(x, y) {
  const [[left, right], [bottom, top]] = [x.scale.range(), y.scale.range()];
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function drawAxes(svg, x, y) {
  const box = boxOf(x, y);
  const bottom = box.y + box.height;
  add(svg, "rect", { class: "frame", ...box, fill: "none", stroke: "#000" });
  for (const edge of x.zero ? [box.y, bottom] : []) {
    const start = box.x + ZERO_ROOM / 2;
    add(svg, "path", { d: `M${start},${edge}h5`, stroke: "#fff", "stroke-width": 3 });
    add(svg, "path", { class: "break", d: `M${start - 2},${edge + 5}l4,-10m1,10l4,-10`, stroke: "#000" });
  }
  drawAxis(svg, x, "bottom", bottom);
  drawAxis(svg, y, "left", box.x);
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
