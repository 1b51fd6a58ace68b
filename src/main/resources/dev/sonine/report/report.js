// Builds the page from its data.
const page = JSON.parse(document.getElementById("data").textContent);

document.title = page.title;
d3.select("h1").text(page.title);
d3.select("#facts").text(page.facts.join(" · "));
page.warnings.forEach((warning) => d3.select("#warnings").append("li").text(warning));

const views = page.views && new Views(page.views, () => panels.forEach((panel) => panel.update()));
const followsSlider = ({ x }) => x.quantity === views?.coordinate.quantity && x.unit === views.coordinate.unit;

/** A plot's title with the gas, for where it stands alone. */
const nameOf = ({ title }) => (page.gas ? `${title} (${page.gas})` : title);

const panels = page.panels.map((plots) => {
  const panel = new Panel(plots.length > 1 ? "" : plots[0].title, plotFigure, () => {
    const plot = plots[choice?.selectedIndex ?? 0];
    return { ...plot, name: nameOf(plot), mark: followsSlider(plot) ? views.picture.position : undefined };
  });
  const choice = plots.length > 1 ? addSelect(panel.heading, "Plot", plots.map(({ title }) => title), panel.update) : null;
  panel.update();
  return panel;
});

for (const { title, text, open } of page.listings) {
  const details = d3.select("footer").append("details").property("open", open);
  details.append("summary").text(title);
  details.append("pre").text(text);
}
