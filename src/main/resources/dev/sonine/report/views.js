// The slider, and the three views of f at its position.
const PLANES = [[0, 1, 2], [0, 2, 1], [1, 2, 0]];
const CUT_DECADES = 8;
const SEVERAL = 5;

function decoded(base64, size, getter) {
  const bytes = new DataView(Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)).buffer);
  return d3.range(0, bytes.byteLength, size).map((offset) => bytes[getter](offset));
}

const doubles = (base64) => decoded(base64, 8, "getFloat64");
const dot = (a, b) => d3.sum(a, (part, axis) => part * b[axis]);
const minus = (a, b) => a.map((part, axis) => part - b[axis]);
const unbroken = (text) => text.replaceAll(" ", "\u00a0");

function planeValues({ peak, levels }) {
  const values = decoded(levels, 2, "getInt16").map((level) => (peak * level * Math.abs(level)) / 32767 ** 2);
  const side = Math.sqrt(values.length);
  return d3.range(side).map((row) => values.slice(row * side, (row + 1) * side));
}

/** A picture's line: its direction, and its points as velocities and as their components along it. */
function lineOf({ from, to, cut }) {
  const step = minus(to, from);
  const direction = step.map((part) => part / Math.hypot(...step));
  const between = d3.interpolateArray(from, to);
  const velocities = d3.quantize((share) => [...between(share)], doubles(cut).length);
  return { direction, velocities, x: velocities.map((velocity) => dot(velocity, direction)) };
}

function maxwellianAt({ density, velocity, variance }, at) {
  const peculiar = minus(at, velocity);
  return (density / (2 * Math.PI * variance) ** 1.5) * Math.exp(-dot(peculiar, peculiar) / (2 * variance));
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
    this.panels = [this.mapPanel(), this.cutPanel(), new Panel("Spectrum of the coefficients", () => this.spectrum())];
    this.update();
  }

  get chosen() {
    return this.species[this.speciesChoice?.selectedIndex ?? 0];
  }

  get picture() {
    return this.chosen.pictures[this.slider.value];
  }

  update() {
    this.output.text(this.where(this.picture));
    this.panels.forEach((panel) => panel.update());
  }

  where({ position }) {
    return `${this.symbol} = ${measure(position, this.coordinate.unit, d3.max(this.positions, Math.abs))}`;
  }

  /** Names the species, if it has a name. */
  of(text) {
    return this.chosen.name ? `${text} of ${this.chosen.name}` : text;
  }

  velocityAxis(axis) {
    return { quantity: `Velocity ${VELOCITIES[axis]}`, unit: this.velocityUnit };
  }

  /** To three digits of the picture's width, which hides round-off. */
  rounded(velocity) {
    const step = 10 ** (Math.floor(Math.log10(this.picture.reach)) - 2);
    return Math.round(velocity / step) * step;
  }

  fixed(axis, velocity) {
    return unbroken(`${VELOCITIES[axis]} = ${measure(this.rounded(velocity), this.velocityUnit)}`);
  }

  mapPanel() {
    const panel = new Panel("Map of f", () => {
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
    const extentOf = (picture, axis) => [picture.centre[axis] - picture.reach, picture.centre[axis] + picture.reach];
    const holdsLine = [from, to].every((end) => Math.abs(end[normal] - centre[normal]) < reach / 200);
    return mapFigure({
      title: this.of("Map of f"),
      caption: `${this.of("f")} at ${unbroken(this.where(this.picture))} in the plane ${this.fixed(normal, centre[normal])}.`,
      x: this.velocityAxis(across),
      y: this.velocityAxis(up),
      z: this.value,
      values: planeValues(planes[plane]),
      extents: [across, up].map((axis) => extentOf(this.picture, axis)),
      domains: [across, up].map((axis) => d3.extent(this.chosen.pictures.flatMap((other) => extentOf(other, axis)))),
      line: holdsLine && [from, to].map((end) => [end[across], end[up]]),
      log,
    });
  }

  cutPanel() {
    const panel = new Panel("f along a line", () => this.cut(log.checked, several.checked, limits?.checked));
    const log = addCheckbox(panel.choices, "logarithmic", false, panel.update);
    const several = addCheckbox(panel.choices, `several ${this.symbol === "t" ? "times" : "places"}`, false, panel.update);
    const names = this.chosen.limits.map(({ name }) => name);
    const limits = names.length > 0 ? addCheckbox(panel.choices, names.length > 1 ? "Maxwellians" : names[0], true, panel.update) : null;
    return panel;
  }

  /** The slider's picture, and others at even steps of the change in f, since most of a run is near its end state. */
  several(cuts) {
    const changes = d3.cumsum(cuts, (cut, index) =>
      index > 0 && cut.length === cuts[index - 1].length ? d3.max(minus(cut, cuts[index - 1]), Math.abs) : 0);
    const between = d3.range(1, SEVERAL - 1).map((step) => d3.bisectCenter(changes, (changes.at(-1) * step) / (SEVERAL - 1)));
    return d3.sort(new Set([0, ...between, cuts.length - 1, Number(this.slider.value)]));
  }

  cut(log, several, withLimits) {
    const { pictures, limits } = this.chosen;
    const cuts = pictures.map(({ cut }) => doubles(cut));
    const curves = (several ? this.several(cuts) : [this.slider.value]).flatMap((index) => {
      const picture = pictures[index];
      const curve = { name: this.where(picture), style: "LINE", x: lineOf(picture).x, y: cuts[index], smooth: true };
      if (!picture.exactCut) return [curve];
      return [curve, { ...curve, name: `${curve.name}, exact`, style: "EXACT", y: doubles(picture.exactCut) }];
    });
    const { direction, velocities, x } = lineOf(this.picture);
    for (const limit of withLimits ? limits : []) {
      curves.push({ name: limit.name, style: "REFERENCE", x, y: velocities.map((at) => maxwellianAt(limit, at)), smooth: true });
    }
    const highest = d3.max(cuts.flat());
    const along = direction.findIndex((part) => part > 1 - 1e-9);
    const middle = velocities[velocities.length >> 1];
    const vector = (parts) => unbroken(`(${parts.map((part) => show(part)).join(", ")})`);
    const place = along >= 0
      ? [0, 1, 2].filter((axis) => axis !== along).map((axis) => this.fixed(axis, middle[axis])).join(", ")
      : `through ${unbroken("v = ")}${vector(middle.map((part) => this.rounded(part)))} in the direction ` +
        unbroken("e = ") + vector(direction.map((part) => Math.round(100 * part) / 100));
    return plotFigure({
      title: `${this.of("f")} along a line`,
      caption: `${this.of("f")} on the line ${place}.`,
      x: along >= 0 ? this.velocityAxis(along) : { quantity: "Velocity along the line, v · e", unit: this.velocityUnit },
      y: this.value,
      log,
      range: [0, highest],
      floor: log ? highest / 10 ** (CUT_DECADES - 1) : undefined,
      curves,
    });
  }

  spectrum() {
    const curveOf = (picture, style) => ({
      name: this.where(picture),
      style,
      markAll: true,
      x: d3.range(picture.spectrum.length),
      // What symmetry makes zero is left out.
      y: picture.spectrum.map((norm) => (norm > 1e-14 * picture.spectrum[0] ? norm / picture.spectrum[0] : null)),
    });
    const [first] = this.chosen.pictures;
    return plotFigure({
      title: this.of("Spectrum"),
      caption: this.chosen.name && `${this.of("Spectrum")}.`,
      x: { quantity: "Polynomial degree", unit: "", whole: true },
      y: { quantity: "Norm, relative to degree 0", unit: "" },
      log: true,
      curves: [curveOf(this.picture, "LINE"), ...(this.picture === first ? [] : [curveOf(first, "REFERENCE")])],
    });
  }
}
