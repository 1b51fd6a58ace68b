// Text in a figure. All styling is in attributes, so that a saved figure needs no style sheet.
const FONT = "Helvetica, Arial, sans-serif";
const FONT_SIZE = 13;
const SCRIPT_SIZE = 10;
const LINE_HEIGHT = 18;

const ruler = document.createElement("canvas").getContext("2d");
ruler.font = `${FONT_SIZE}px ${FONT}`;

function add(parent, tag, attributes = {}) {
  const child = parent.append(tag);
  Object.entries(attributes).forEach(([name, value]) => child.attr(name, value));
  return child;
}

/** Few fonts hold all raised and lowered digits, so they become small plain ones, shifted from the baseline. */
function runsOf(text) {
  return text.split(/([⁻⁰¹²³⁴-⁹]+|[₀-₉]+)/).map((run, index) =>
    index % 2 === 0 ? { run, shift: 0 } : { run: run.normalize("NFKC"), shift: /[₀-₉]/.test(run) ? 3 : -5 });
}

const widthOf = (text) =>
  d3.sum(runsOf(text), ({ run, shift }) => ruler.measureText(run).width * (shift ? SCRIPT_SIZE / FONT_SIZE : 1));

function addText(parent, text, attributes) {
  const element = add(parent, "text", attributes);
  const runs = runsOf(text).filter(({ run }) => run);
  if (runs.every(({ shift }) => shift === 0)) return element.text(text);
  runs.forEach(({ run, shift }, index) => {
    const dy = shift - (runs[index - 1]?.shift ?? 0);
    add(element, "tspan", { dy: dy || null, "font-size": shift ? SCRIPT_SIZE : null }).text(run);
  });
  return element.attr("xml:space", "preserve");
}

function wrapped(text, width) {
  const lines = [];
  for (const word of text.split(" ").filter(Boolean)) {
    if (lines.length > 0 && widthOf(`${lines.at(-1)} ${word}`) < width) lines.push(`${lines.pop()} ${word}`);
    else lines.push(word);
  }
  return lines;
}

/** The caption at the foot of a figure: its height, and a way to draw it. */
function captionOf(text, width) {
  const lines = wrapped(text, width - 8);
  const draw = (svg, foot) => lines.forEach((line, index) => {
    const y = foot - 6 - (lines.length - 1 - index) * LINE_HEIGHT;
    addText(svg, line, { x: width / 2, y, "text-anchor": "middle", fill: "#444" });
  });
  return { height: lines.length * LINE_HEIGHT, draw };
}
