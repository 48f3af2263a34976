// Draws the charts that a report holds as JSON.
const charts = JSON.parse(document.getElementById("chart-data").textContent);
const figures = charts.map((chart) => {
  const figure = document.createElement("figure");
  // A flow with steps in between needs the whole width.
  const steps = new Set(chart.links?.map(({ to }) => to).filter((to) => chart.links.some(({ from }) => from === to)));
  figure.classList.toggle("wide", steps.size > 1);
  return figure;
});
document.getElementById("charts").replaceChildren(...figures);
for (const [place, chart] of charts.entries()) Charts.draw(figures[place], chart);
