"use strict";
const element = (id) => document.getElementById(id);
const data = JSON.parse(element("data").textContent);
const { record, series, exact, pictures } = data;

const COLOURS = ["#0b63b6", "#d95f02", "#1b8a5a", "#8a4fb5", "#b5306a", "#6b6b1f"];
const SIDE = data.vx.length;
/** Title, SI unit and columns. Those without a unit are errors, and go on a logarithmic scale. */
const GROUPS = [
  ["directional temperatures", "K", ["T11", "T22", "T33"]],
  ["momentum flux", "1/(m s²)", ["P11", "P22", "P33", "P12", "P13", "P23"]],
  ["energy flux", "1/s³", ["q1", "q2", "q3"]],
  ["stress", "Pa", ["stress11", "stress22", "stress33", "stress12", "stress13", "stress23"]],
  ["heat flux", "W/m²", ["heat_flux1", "heat_flux2", "heat_flux3"]],
  ["fourth moment", "m/s⁴", ["m4"]],
  ["resolution and equilibrium", null, ["tail", "negativity", "equilibrium_distance"]],
  ["error against BKW", null, ["l2_error", "max_error"]],
].filter(([, , columns]) => columns[0] in series);

function show(value, digits = 4) {
  if (value === null) return "–";
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-3 || size >= 1e5) ? rounded.toExponential().replace("+", "") : String(rounded);
}

const labelled = (name, unit) => (record.units === "SI" ? `${name} (${unit})` : name);
const positive = (values) => values.map((value) => (value > 0 ? value : null));
const line = (label, values, index) => ({ label, values, stroke: COLOURS[index], width: 2 });
const exactLine = (label, values) => ({ label, values, stroke: "#000", width: 1.25, dash: [5, 5] });

const plots = new Map();

/** A logarithmic plot shows the logarithm on a linear scale, which copes with any range and with no data at all. */
function plot(id, xLabel, xs, lines, { log = false, yLabel, range } = {}) {
  plots.get(id)?.destroy();
  const back = (value) => (log && value !== null ? 10 ** value : value);
  const columns = lines.map(({ values }) => (log ? positive(values).map((v) => v && Math.log10(v)) : values));
  const decades = (_, low, high) => (low === null ? [-17, -15] : [Math.floor(low - 0.01), Math.ceil(high + 0.01)]);
  const scale = Math.max(...columns.flat().map(Math.abs), ...(range ?? []).map(Math.abs)) || 1;
  const yUnit = log ? 1 : 10 ** Math.floor(Math.log10(scale));
  const xUnit = 10 ** Math.floor(Math.log10(Math.max(...xs.map(Math.abs)) || 1));
  const options = {
    width: element(id).clientWidth,
    height: 250,
    scales: { x: { time: false }, y: log ? { range: decades } : range ? { range: range.map((v) => v / yUnit) } : {} },
    axes: [
      { label: xLabel, labelSize: 20, size: 30, values: (_, ticks) => ticks.map((v) => show(v * xUnit, 6)) },
      {
        label: yLabel,
        size: 70,
        values: (_, ticks) => ticks.map((v) => show(back(v * yUnit), 6)),
        ...(log && { incrs: [1, 2, 4, 8, 16, 32, 64] }),
      },
    ],
    series: [
      { label: xLabel, value: (_, v) => show(v && v * xUnit, 6) },
      ...lines.map(({ values, ...style }) => ({
        ...style,
        spanGaps: true,
        points: { show: xs.length < 3 || id === "spectrum" },
        value: (_, v) => show(back(v && v * yUnit), 6),
      })),
    ],
  };
  // The plotter is given numbers near 1, since its ticks fail on SI magnitudes.
  const scaled = [xs.map((x) => x / xUnit), ...columns.map((column) => column.map((v) => v && v / yUnit))];
  plots.set(id, new uPlot(options, scaled, element(id)));
}

const plotOverTime = (id, lines, options) => plot(id, labelled("t", "s"), series.t, lines, options);

function drawMoments() {
  const [, unit, columns] = GROUPS[element("group").selectedIndex];
  const ours = columns.map((name, index) => line(name, series[name], index));
  const known = columns.filter((name) => name in exact).map((name) => exactLine(`exact ${name}`, exact[name]));
  plotOverTime("moments", [...ours, ...known], { log: !unit, yLabel: (record.units === "SI" && unit) || undefined });
}

const highest = pictures.reduce((top, picture) => Math.max(top, ...picture.slice), 1);
const lowest = pictures.reduce((bottom, picture) => Math.min(bottom, ...picture.slice), 0);

function drawSlice(picture) {
  const canvas = element("slice");
  canvas.width = canvas.height = SIDE;
  const context = canvas.getContext("2d");
  const image = context.createImageData(SIDE, SIDE);
  picture.slice.forEach((value, index) => {
    const strength = Math.min(1, Math.abs(value) / highest) ** 0.7;
    const ink = value < 0 ? [200, 20, 20] : [6, 55, 125];
    const pixel = (SIDE - 1 - (index % SIDE)) * SIDE + Math.floor(index / SIDE);
    image.data.set([...ink.map((level) => 255 + strength * (level - 255)), 255], 4 * pixel);
  });
  context.putImageData(image, 0, 0);
}

function drawInstant() {
  const picture = pictures[element("time").value];
  element("now").textContent = `t = ${show(picture.t, 6)}${record.units === "SI" ? " s" : ""}`;
  drawSlice(picture);
  const cut = data.vx.map((_, i) => picture.slice[i * SIDE + (SIDE - 1) / 2] * data.sliceUnit);
  const cuts = [line("f", cut, 0), ...(picture.exactCut ? [exactLine("exact", picture.exactCut)] : [])];
  plot("cut", labelled("v₁", "m/s"), data.vx, cuts, { range: [lowest * data.sliceUnit, 1.05 * highest * data.sliceUnit] });
  const relative = (spectrum) => spectrum.map((norm) => (norm > 1e-15 * spectrum[0] ? norm / spectrum[0] : 0));
  const start = { ...line("at the start", relative(pictures[0].spectrum), 0), stroke: "#9aa3b0", width: 1 };
  const degrees = picture.spectrum.map((_, degree) => degree);
  plot("spectrum", "degree", degrees, [line("now", relative(picture.spectrum), 0), start], { log: true });
}

function drawAll() {
  drawInstant();
  drawMoments();
  plotOverTime("entropy", [line("entropy", series.entropy, 2)]);
  if ("error_estimate" in series) {
    plotOverTime("estimate", [line(`against order ${record.companion_order}`, series.error_estimate, 1)], { log: true });
  }
  const drifts = Object.entries(data.drift).map(([name, values], index) => line(name, values, index));
  plotOverTime("drift", drifts, { range: [0, 1.05 * Math.max(1e-15, ...Object.values(record.drift))] });
}

function describeRun() {
  const { basis, method } = record.case;
  const span = (axis) => `from ${show(axis[0])} to ${show(axis[SIDE - 1])}`;
  document.title = element("title").textContent = record.title;
  element("facts").textContent = [
    `${method.name} method, order ${basis.order} (${basis.space})`,
    `mean collision time ${show(record.mean_collision_time)}${record.units === "SI" ? " s" : ""}`,
    `Sonine ${record.machine.sonine} on ${record.machine.backend}`,
    record.status.split(":")[0],
  ].join(" · ");
  for (const warning of [...record.warnings, ...(record.status.startsWith("failed") ? [record.status] : [])]) {
    element("warnings").appendChild(document.createElement("li")).textContent = warning;
  }
  element("slice-title").textContent = `f in the plane v₃ = ${show(data.vz)}`;
  element("slice-note").textContent =
    `v₁ across ${span(data.vx)}, v₂ up ${span(data.vy)}. Darkest blue is ${show(highest * data.sliceUnit, 3)}; red is negative.`;
  element("case").textContent = [data.caseText, ...record.overrides.map((override) => `# --set ${override}`)].join("\n");
  element("record").textContent = JSON.stringify(record, null, 2);
}

describeRun();
if (!("error_estimate" in series)) element("estimate-panel").remove();
GROUPS.forEach(([title]) => element("group").add(new Option(title)));
element("group").selectedIndex = "l2_error" in series ? GROUPS.length - 1 : 0;
element("group").addEventListener("change", drawMoments);
element("time").max = pictures.length - 1;
element("time").addEventListener("input", drawInstant);
addEventListener("resize", drawAll);
drawAll();
