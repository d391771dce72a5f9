// Draws each chart in the place of its fallback, which stays if anything fails.
(async () => {
  for (const chart of document.querySelectorAll(".chart")) {
    const fallback = [...chart.childNodes];
    const plot = chart.appendChild(document.createElement("div"));
    try {
      const figure = JSON.parse(chart.querySelector("script").textContent);
      // Plotly would reconfigure a report's MathJax, and then find no SVG output in it.
      const config = { ...figure.config, responsive: true, typesetMath: false };
      await Plotly.newPlot(plot, { ...figure, config });
      fallback.forEach((node) => (node.nodeName === "IMG" ? node.classList.add("for-print") : node.remove()));
    } catch (error) {
      plot.remove();
      console.error(error);
    }
  }
})();
