// Numbers and units as a reader wants them.
const PREFIXES = { "-15": "f", "-12": "p", "-9": "n", "-6": "µ", "-3": "m" };
const VELOCITIES = ["v₁", "v₂", "v₃"];

const powerOfTen = (power) => `10${[...String(power)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit] ?? "⁻").join("")}`;
const titled = (quantity, unit) => (unit ? `${quantity} (${unit})` : quantity);

function show(value, digits = 4) {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const [mantissa, power] = rounded.toExponential().split("e");
  const plain = size === 0 || (size >= 1e-3 && size < 1e5);
  return (plain ? String(rounded) : `${mantissa} × ${powerOfTen(Number(power))}`).replace("-", "−");
}

/** The multiple of a unit in which numbers up to a size are short: its factor and its name. */
function multipleOf(unit, size) {
  const power = size > 0 ? Math.floor(Math.log10(size) + 1e-9) : 0;
  const thousands = 3 * Math.floor(power / 3);
  if ((unit === "s" || unit === "m") && thousands in PREFIXES) {
    return { factor: 10 ** thousands, unit: PREFIXES[thousands] + unit };
  }
  if (power >= -2 && power < 5) return { factor: 1, unit };
  return { factor: 10 ** power, unit: `${powerOfTen(power)} ${unit}`.trim() };
}

/** A value as it follows "t =". Reduced units are named only on the axes. */
function measure(value, unit, size = Math.abs(value), digits = 4) {
  if (unit === "" || unit === "reduced units") return show(value, digits);
  const multiple = multipleOf(unit, size);
  return `${show(value / multiple.factor, digits)} ${multiple.unit}`;
}
