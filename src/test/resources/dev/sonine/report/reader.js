// Uses a report through its controls, as a reader would, and logs what it sees for ReportScriptTest to judge.
const tell = (key, value) => console.log(`seen ${innerWidth}:${key}=${encodeURIComponent(value).replaceAll("'", "%27")};`);
addEventListener("error", (event) => tell("error", event.error?.stack ?? event.message));
addEventListener("unhandledrejection", (event) => tell("error", event.reason));

addEventListener("load", async () => {
  const all = (parent, selector) => [...parent.querySelectorAll(selector)];
  const textOf = (node) => node.textContent.replaceAll("\u00a0", " ");
  const words = (svg) => all(svg, "text").map(textOf).join(" ");
  const figureIn = (section) => section.querySelector(".figure svg");
  const ticksOf = (svg, axis) => all(all(svg, ".ticks")[axis], "text").map(textOf).join("|");
  const click = (section, text) => all(section, "button, label").find((one) => textOf(one).trim() === text).click();
  const row = (section, role) => section.querySelector(`.axis[data-role=${role}]:not([hidden])`);

  function set(input, value) {
    input[input.options ? "selectedIndex" : "value"] = value;
    ["input", "change"].forEach((type) => input.dispatchEvent(new Event(type)));
  }

  function setRange(section, role, ...ends) {
    all(row(section, role), "input[name]").forEach((input, index) => set(input, ends[index]));
  }

  /** Tells of text that overlaps or leaves the figure, and of anything drawn at no number. */
  function inspect(section) {
    const svg = figureIn(section);
    const fault = (what) => tell("fault", `${svg.ariaLabel}: ${what}`);
    if (/NaN|Infinity|undefined|null/.test(svg.outerHTML)) fault("not a number");
    const outer = svg.getBoundingClientRect();
    const texts = all(svg, "text").map((text) => [textOf(text), text.getBoundingClientRect()]);
    texts.forEach(([text, a], index) => {
      if (a.left < outer.left - 1 || a.right > outer.right + 1 || a.top < outer.top - 2 || a.bottom > outer.bottom + 2) fault(`${text} is cut off`);
      for (const [other, b] of texts.slice(index + 1)) {
        if (a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom) fault(`${text} overlaps ${other}`);
      }
    });
    tell("drawn", svg.ariaLabel);
  }

  async function saved(section, format) {
    const blob = await new Promise((resolve) => {
      URL.createObjectURL = (content) => (resolve(content), "");
      HTMLAnchorElement.prototype.click = function () {
        tell("file", this.download);
      };
      click(section, format);
    });
    return format === "PNG" ? createImageBitmap(blob) : blob.text();
  }

  /** Counts the white pixels in a saved map, and how often its shade turns along the middle. */
  async function scan(section) {
    const text = await saved(section, "SVG");
    const svg = new DOMParser().parseFromString(text, "image/svg+xml");
    const [x, y, width, height] = ["x", "y", "width", "height"].map((name) => Math.round(svg.querySelector(".frame").getAttribute(name)));
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(text)}` });
    await image.decode();
    const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
    canvas.drawImage(image, 0, 0);
    const { data } = canvas.getImageData(x + 2, y + 2, width - 4, height - 4);
    const shades = d3.range(0, data.length, 4).map((at) => data[at] + data[at + 1] + data[at + 2]);
    const middle = shades.slice((width - 4) * (height >> 1), (width - 4) * ((height >> 1) + 1));
    const slopes = d3.pairs(middle, (a, b) => b - a).filter((step) => Math.abs(step) > 3).map(Math.sign);
    tell("map", `${shades.filter((shade) => shade > 755).length} white, ${d3.pairs(slopes).filter(([a, b]) => a !== b).length} turn`);
  }

  const sections = all(document, "section");
  const [map, cut, , temperature, awkward] = sections;
  const slider = document.querySelector("#slider input");
  const species = document.querySelector("#slider select");
  sections.forEach(inspect);
  tell("overflow", document.documentElement.scrollWidth > innerWidth);
  for (const option of all(awkward, "option")) {
    set(option.parentNode, option.index);
    inspect(awkward);
    tell(option.text, words(figureIn(awkward)));
    tell(`${option.text} pieces`, figureIn(awkward).querySelector("[clip-path] .curve path")?.getAttribute("d").match(/M/g).length);
    click(row(awkward, "y"), "logarithmic");
    inspect(awkward);
    tell(`${option.text}, logarithmic`, words(figureIn(awkward)));
    click(row(awkward, "y"), "logarithmic");
  }

  const frame = figureIn(temperature).querySelector(".frame").getBBox();
  const first = figureIn(temperature).querySelector("[clip-path] .curve [transform]").transform.baseVal[0].matrix;
  tell("times", ticksOf(figureIn(temperature), 0));
  tell("first point", `${Math.round(first.e - frame.x)} ${((first.f - frame.y) / frame.height).toFixed(2)}`);
  tell("zero", Math.round(figureIn(temperature).querySelector(".ticks text").getAttribute("x") - frame.x));
  click(temperature, "Axes");
  // Many decades, and then long numbers, crowd the ticks unless they are thinned.
  setRange(temperature, "x", "1e-19", "1e-10");
  inspect(temperature);
  click(row(temperature, "x"), "logarithmic");
  setRange(temperature, "x", "1.00000001e-6", "1.00000002e-6");
  inspect(temperature);
  setRange(temperature, "x", "0", "4e-6");
  click(row(temperature, "y"), "logarithmic");
  setRange(temperature, "y", "1", "1e3");
  inspect(temperature);
  tell("set ticks", [0, 1].map((axis) => ticksOf(figureIn(temperature), axis)).join(" by "));
  tell("plot svg", await saved(temperature, "SVG"));
  tell("csv", await saved(temperature, "CSV"));
  for (const ends of [["0", "1"], ["2", "1"], ["one", ""]]) {
    setRange(temperature, "y", ...ends);
    inspect(temperature);
    tell("refusal", textOf(row(temperature, "y").querySelector("[role=alert]")));
  }

  for (const position of [0, 3, slider.max]) {
    set(slider, position);
    [map, cut].forEach(inspect);
    const [curve, box] = ["[clip-path] .curve:last-child", ".frame"].map((one) => figureIn(cut).querySelector(one).getBBox());
    tell("slider", textOf(document.querySelector("output")));
    tell("cut fills", Math.min(curve.width / box.width, curve.height / box.height));
  }
  click(cut, "several times");
  [map, cut].forEach((section) => click(section, "logarithmic"));
  [map, cut].forEach(inspect);
  tell("several", words(figureIn(cut)));
  await scan(map);
  set(species, 1);
  [map, cut].forEach(inspect);
  await scan(map);
  tell("map svg", await saved(map, "SVG"));
  setRange(map, "x", "-5000", "");
  setRange(map, "z", "1e-12", "1e-9");
  inspect(map);
  tell("set map", words(figureIn(map)));
  tell("png", (await saved(map, "PNG")).width);
  tell("end", "");
});
