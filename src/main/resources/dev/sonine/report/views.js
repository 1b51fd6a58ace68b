// The slider, and the three views of f at its position.
const PLANES = [[0, 1, 2], [0, 2, 1], [1, 2, 0]];

const samples = new DataView(bytesOf(atob(document.getElementById("samples").textContent)).buffer);

function bytesOf(letters) {
  const bytes = new Uint8Array(letters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = letters.charCodeAt(index);
  return bytes;
}

/** The page's data names a list among the samples by its first byte and its length. */
const doubles = ([start, length]) => d3.range(length).map((index) => samples.getFloat64(start + 8 * index, true));
const shorts = ([start, length]) => d3.range(length).map((index) => samples.getInt16(start + 2 * index, true));

function planeValues({ peak, levels }) {
  const values = shorts(levels).map((level) => (peak * level * Math.abs(level)) / 32767 ** 2);
  const side = Math.sqrt(values.length);
  return d3.range(side).map((row) => values.slice(row * side, (row + 1) * side));
}

class Views {
  /** moved is called whenever the slider moves. */
  constructor(views, moved) {
    Object.assign(this, views);
    this.positions = views.species[0].pictures.map((picture) => picture.position);
    this.value = { quantity: "Distribution f", unit: views.valueUnit };
    const bar = add(d3.select("main"), "div", { id: "slider" });
    bar.append("span").text(views.coordinate.quantity);
    const range = { type: "range", max: this.positions.length - 1, value: 0, "aria-label": views.coordinate.quantity };
    this.slider = add(bar, "input", range).on("input", () => (this.update(), moved())).node();
    this.output = bar.append("output");
    if (views.species.length > 1) {
      const label = bar.append("label").text("Species ");
      this.speciesChoice = addSelect(label, "Species", views.species.map(({ name }) => name), () => this.update());
    }
    this.panels = [this.mapPanel(), this.cutPanel(), new Panel("Spectrum of the coefficients", plotFigure, () => this.spectrum())];
    this.update();
  }

  get chosen() {
    return this.species[this.speciesChoice?.selectedIndex ?? 0];
  }

  get index() {
    return Number(this.slider.value);
  }

  get picture() {
    return this.chosen.pictures[this.index];
  }

  update() {
    this.output.text(this.where(this.picture));
    this.panels.forEach((panel) => panel.update());
  }

  /** All positions have one multiple of the unit, but for those too small for it. */
  where({ position }) {
    const largest = d3.max(this.positions, (other) => Math.abs(other));
    const ownMultiple = this.coordinate.log || (position !== 0 && Math.abs(position) < largest / 1000);
    return `${this.symbol} = ${measure(position, this.coordinate.unit, ownMultiple ? Math.abs(position) : largest)}`;
  }

  /** Names the species, if it has a name. */
  of(text) {
    const name = this.chosen.name || page.gas;
    return name ? `${text} of ${name}` : text;
  }

  velocityAxis(axis) {
    return { quantity: `Velocity ${VELOCITIES[axis]}`, unit: this.velocityUnit };
  }

  fixed(axis, velocity) {
    const rounded = roundedTo(velocity, this.picture.reach);
    return unbroken(`${VELOCITIES[axis]} = ${measure(rounded, this.velocityUnit, Math.abs(rounded), 12)}`);
  }

  mapPanel() {
    const panel = new Panel("Map of f", mapFigure, () => {
      const count = this.picture.planes.length;
      [...plane.options].forEach((option, index) => (option.disabled = index >= count));
      if (plane.selectedIndex >= count) plane.selectedIndex = 0;
      return this.map(plane.selectedIndex, log.checked);
    });
    const names = PLANES.map(([across, up]) => `Plane of ${VELOCITIES[across]} and ${VELOCITIES[up]}`);
    const plane = addSelect(panel.choices, "Plane", names, panel.update);
    const log = addCheckbox(panel.choices, "logarithmic", false, panel.update);
    return panel;
  }

  map(plane, log) {
    const [across, up, normal] = PLANES[plane];
    const { centre, reach, from, to, planes } = this.picture;
    const holdsLine = [from, to].every((end) => Math.abs(end[normal] - centre[normal]) < reach / 200);
    return {
      title: this.of("Map of f"),
      name: `${this.of("Map of f")} at ${this.where(this.picture)}`,
      caption: `${this.of("f")} at ${unbroken(this.where(this.picture))} in the plane ${this.fixed(normal, centre[normal])}.`,
      x: { ...this.velocityAxis(across), fixedScale: true },
      y: { ...this.velocityAxis(up), fixedScale: true },
      z: { ...this.value, log, fixedScale: true },
      values: planeValues(planes[plane]),
      extents: [across, up].map((axis) => [centre[axis] - reach, centre[axis] + reach]),
      line: holdsLine && [from, to].map((end) => [end[across], end[up]]),
    };
  }

  cutPanel() {
    const panel = new Panel("f along a line", plotFigure, () => {
      if (own) own.disabled = !several.checked;
      return cutPlot(this, { log: log.checked, several: several.checked, ownScales: own?.checked, withLimits: limits?.checked });
    });
    const log = addCheckbox(panel.choices, "logarithmic", false, panel.update);
    const several = addCheckbox(panel.choices, `several ${this.symbol === "t" ? "times" : "places"}`, false, panel.update);
    const unlike = this.species.some(({ pictures }) => !shareVelocities(pictures.map(cutOf)));
    const own = unlike ? addCheckbox(panel.choices, "rescaled", true, panel.update) : null;
    const names = this.chosen.limits.map(({ name }) => name);
    const limits = names.length > 0 ? addCheckbox(panel.choices, names.length > 1 ? "Maxwellians" : names[0], true, panel.update) : null;
    return panel;
  }

  spectrum() {
    const curveOf = (picture, style) => ({
      name: this.where(picture),
      style,
      markAll: true,
      bridges: true,
      x: d3.range(picture.spectrum.length),
      // What symmetry makes zero is left out.
      y: picture.spectrum.map((norm) => (norm > 1e-14 * picture.spectrum[0] ? norm / picture.spectrum[0] : null)),
    });
    const [first] = this.chosen.pictures;
    return {
      title: this.of("Spectrum"),
      name: this.of("Spectrum of the coefficients"),
      x: { quantity: "Polynomial degree", unit: "", whole: true },
      y: { quantity: "Norm, relative to degree 0", unit: "", log: true },
      range: [0.01, 1],
      curves: [curveOf(this.picture, "LINE"), ...(this.picture === first ? [] : [curveOf(first, "REFERENCE")])],
    };
  }
}
