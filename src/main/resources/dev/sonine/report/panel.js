// A panel holds a figure, with the reader's choices above it and the ways to enlarge and save it below.
const PNG_SCALE = 4;
const ENLARGED_TYPE = 1.35;

function download(blob, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The same size whatever the window, without the slider's mark, and with the names that the page gives elsewhere. */
function svgText(figure) {
  const { svg } = figure.draw(...figure.savedSize, figure.captioned ? figure.fullCaption : "");
  svg.selectAll(".mark").remove();
  svg.insert("desc", ":first-child").text(sentences(`${page.title}.`, figure.fullCaption, page.facts.join("; ")));
  svg.insert("title", ":first-child").text(figure.name);
  // XML cannot hold control characters, and a name might.
  return new XMLSerializer().serializeToString(svg.node()).replace(/[\0-\x1f]/g, " ");
}

async function pngBlob(figure) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgText(figure))}`;
  await image.decode();
  const [width, height] = [image.width, image.height].map((size) => size * PNG_SCALE);
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d").drawImage(image, 0, 0, width, height);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

const FORMATS = {
  SVG: (figure) => new Blob([svgText(figure)], { type: "image/svg+xml" }),
  PNG: pngBlob,
  CSV: (figure) => new Blob([`${d3.csvFormatRows(figure.table())}\n`], { type: "text/csv" }),
};

function addSelect(parent, label, options, changed) {
  const select = add(parent, "select", { "aria-label": label }).on("change", changed);
  options.forEach((option) => select.append("option").text(option));
  return select.node();
}

function addCheckbox(parent, label, checked, changed) {
  const wrapper = parent.append("label");
  const box = add(wrapper, "input", { type: "checkbox" }).property("checked", checked).on("change", changed);
  wrapper.append("span").text(` ${label}`);
  return box.node();
}

class Panel {
  /** contentOf gives what to show for the choices of the moment, and figureOf makes a figure of that. */
  constructor(title, figureOf, contentOf) {
    Object.assign(this, { figureOf, contentOf });
    this.section = d3.select("main").append("section");
    this.heading = this.section.append("h2").text(title);
    this.choices = add(this.section, "div", { class: "choices" });
    this.holder = add(this.section, "div", { class: "figure" });
    this.holder.on("pointermove", (event) => this.showReadout(event));
    this.holder.on("pointerleave", () => this.holder.select(".readout").remove());
    const actions = add(this.section, "div", { class: "actions" });
    this.enlarger = actions.append("button").text("Enlarge").on("click", () => this.toggleSize());
    this.settings = new AxisSettings(this.section, this.update);
    const opener = add(actions, "button", { "aria-expanded": false }).text("Axes");
    opener.on("click", () => opener.attr("aria-expanded", this.settings.toggle()));
    actions.append("span").text("Save as");
    Object.keys(FORMATS).forEach((format) => actions.append("button").text(format).on("click", () => this.save(format)));
    new ResizeObserver(() => requestAnimationFrame(() => this.draw())).observe(this.holder.node());
  }

  update = () => {
    this.content = this.settings.applyTo(this.contentOf());
    this.figure = this.figureOf(this.content);
    this.draw();
  };

  draw() {
    const { clientWidth: width, clientHeight: height } = this.holder.node();
    if (!this.figure || width === 0) return;
    const zoom = width > 800 && height > 500 ? ENLARGED_TYPE : 1;
    this.drawn = this.figure.draw(width / zoom, height / zoom, this.figure.caption);
    this.settings.showLimits(this.drawn.axes);
    const drawnHeight = Math.round(this.drawn.svg.attr("height") * zoom);
    if (drawnHeight > height) this.holder.style("min-height", `${drawnHeight}px`);
    this.holder.node().replaceChildren(this.drawn.svg.attr("width", width).attr("height", drawnHeight).node());
  }

  showReadout(event) {
    const lines = this.drawn.readout(d3.pointer(event, this.drawn.svg.node()));
    const onTheLeft = d3.pointer(event)[0] < this.holder.node().clientWidth / 2;
    this.holder.select(".readout").remove();
    if (lines.length === 0) return;
    add(this.holder, "div", { class: "readout" }).style(onTheLeft ? "right" : "left", 0).text(lines.join("\n"));
  }

  /** The slider comes along into the dialog, and stand-ins keep the places of both on the page. */
  toggleSize() {
    const dialog = document.querySelector("dialog");
    if (dialog.open) return dialog.close();
    const moved = [document.getElementById("slider"), this.section.node()].filter(Boolean);
    const standIns = moved.map((element) => element.cloneNode(true));
    moved.forEach((element, index) => element.replaceWith(standIns[index]));
    dialog.replaceChildren(...moved);
    this.enlarger.text("Close");
    dialog.onclick = (event) => event.target === dialog && dialog.close();
    dialog.onclose = () => {
      standIns.forEach((standIn, index) => standIn.replaceWith(moved[index]));
      this.enlarger.text("Enlarge").node().focus();
    };
    dialog.showModal();
  }

  /** A saved figure has no heading over it, so its caption begins with its name, unless that is a view's own. */
  async save(format) {
    const { title, name = title, caption } = this.content;
    const fullCaption = sentences(!caption && `${name}.`, this.figure.caption);
    const blob = await FORMATS[format]({ ...this.figure, name, fullCaption, captioned: this.settings.captioned.checked });
    const stem = name.normalize("NFKC").toLowerCase().match(/[\p{L}\p{N}]+/gu)?.join("-") ?? "figure";
    download(blob, `${stem}.${format.toLowerCase()}`);
  }
}
