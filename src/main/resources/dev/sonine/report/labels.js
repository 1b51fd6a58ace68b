// Numbers and units as a reader wants them.
const PREFIXES = { "-15": "f", "-12": "p", "-9": "n", "-6": "µ", "-3": "m" };
const VELOCITIES = ["v₁", "v₂", "v₃"];

const powerOfTen = (power) => `10${[...String(power)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit] ?? "⁻").join("")}`;
const titled = (quantity, unit) => (unit ? `${quantity} (${unit})` : quantity);
const unbroken = (text) => text.replaceAll(" ", "\u00a0");
const sentences = (...texts) => texts.filter(Boolean).join(" ");

function scientific(value, digits) {
  const [mantissa, power] = Number(value.toPrecision(digits)).toExponential().split("e");
  return `${mantissa} × ${powerOfTen(Number(power))}`;
}

function show(value, digits = 4) {
  if (!Number.isFinite(value)) return "–";
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return (size === 0 || (size >= 1e-3 && size < 1e5) ? String(rounded) : scientific(value, digits)).replace("-", "−");
}

/** To three digits of a width, which hides round-off. */
function roundedTo(value, width) {
  const step = 10 ** (Math.floor(Math.log10(width)) - 2);
  return Math.round(value / step) * step;
}

const powerOf = (size) => (size > 0 ? Math.floor(Math.log10(size) + 1e-9) : 0);

/** Seconds or metres with the prefix that suits a size, if one does. */
function prefixed(unit, size) {
  const thousands = 3 * Math.floor(powerOf(size) / 3);
  const suits = (unit === "s" || unit === "m") && thousands in PREFIXES;
  return suits ? { factor: 10 ** thousands, unit: PREFIXES[thousands] + unit } : undefined;
}

/** The multiple of a unit in which numbers up to a size are short: its factor and its name. */
function multipleOf(unit, size) {
  const power = powerOf(size);
  const plain = power >= -2 && power < 5;
  return prefixed(unit, size) ?? (plain ? { factor: 1, unit } : { factor: 10 ** power, unit: `${powerOfTen(power)} ${unit}`.trim() });
}

/** A value as it follows "t =". Reduced units are named only on the axes. */
function measure(value, unit, size = Math.abs(value), digits = 4) {
  if (unit === "" || unit === "reduced units") return show(value, digits);
  const multiple = prefixed(unit, size) ?? { factor: 1, unit };
  return `${show(value / multiple.factor, digits)} ${multiple.unit}`;
}
