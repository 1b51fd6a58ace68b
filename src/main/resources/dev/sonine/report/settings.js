// The form in which the reader sets the ranges and scales of a panel's axes.
const ROLES = ["x", "y", "z"];

/** Undefined for an empty field. */
const typedNumber = (text) => (text.trim() === "" ? undefined : Number(text.replace("−", "-")));

function faultOf({ from, to, log }) {
  const ends = [from, to].filter((end) => end !== undefined);
  if (!ends.every((end) => Math.abs(end) <= LARGEST)) return "A limit must be a number, such as 0.5 or 2e-6.";
  if (log && ends.some((end) => end < 1 / LARGEST)) return "The limits of a logarithmic axis must be above zero.";
  return from >= to ? "The first limit must be below the second." : "";
}

class AxisSettings {
  /** By the axis's role and quantity, so that a range does not pass to another quantity when the plot changes. */
  rows = new Map();

  constructor(parent, changed) {
    this.changed = changed;
    this.form = add(parent, "div", { class: "settings", hidden: "" });
    this.holder = this.form.append("div");
    this.captioned = addCheckbox(this.form, "caption in the saved figure", true, () => {});
  }

  /** Returns whether the form now shows. */
  toggle() {
    return !(this.form.node().hidden = !this.form.node().hidden);
  }

  /** The axis of a role, such as "x". One with a fixedScale is not the form's to make logarithmic. */
  rowOf(role, axis) {
    const name = titled(axis.quantity, axis.unit);
    if (!this.rows.has(role + name)) {
      const element = add(this.holder, "div", { class: "axis", "data-role": role });
      element.append("span").text(name);
      const ends = ["from", "to"].map((end) =>
        add(element.append("label").text(`${end} `), "input", { name: end, "aria-label": `${name} ${end}` }).on("change", this.changed).node());
      const log = axis.fixedScale ? null : addCheckbox(element, "logarithmic", Boolean(axis.log), this.changed);
      this.rows.set(role + name, { role, element, ends, log, fault: add(element, "span", { role: "alert" }) });
    }
    return this.rows.get(role + name);
  }

  /** What a figure is made from, with the reader's settings in its axes. Limits that cannot be used are refused. */
  applyTo(content) {
    const adjusted = { ...content };
    this.shown = ROLES.filter((role) => content[role]).map((role) => this.rowOf(role, content[role]));
    for (const { role, ends, log, fault } of this.shown) {
      const [from, to] = ends.map(({ value }) => typedNumber(value));
      const axis = { ...content[role], log: log?.checked ?? content[role].log };
      fault.text(faultOf({ ...axis, from, to }));
      adjusted[role] = fault.text() ? axis : { ...axis, from, to };
    }
    this.rows.forEach((row) => row.element.property("hidden", !this.shown.includes(row)).style("order", ROLES.indexOf(row.role)));
    return adjusted;
  }

  /** An empty field shows the limit in use. */
  showLimits(axes) {
    for (const { role, ends } of this.shown) {
      axes[role].scale.domain().forEach((end, index) => (ends[index].placeholder = d3.format(".5~g")(end)));
    }
  }
}
