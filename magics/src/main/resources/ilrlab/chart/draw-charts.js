// Unpacks plotly.js and draws each chart in the place of its fallback, which stays if anything fails.
(async () => {
  const packed = Uint8Array.from(atob(document.getElementById("plotly-packed").textContent), (c) => c.charCodeAt(0));
  const library = document.createElement("script");
  library.textContent = await new Response(
    new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip")),
  ).text();
  document.head.append(library);
  for (const chart of document.querySelectorAll(".chart")) {
    const fallback = [...chart.childNodes];
    const plot = chart.appendChild(document.createElement("div"));
    try {
      const figure = JSON.parse(chart.querySelector("script").textContent);
      await Plotly.newPlot(plot, { ...figure, config: { ...figure.config, responsive: true } });
      fallback.forEach((node) => node.remove());
    } catch (error) {
      plot.remove();
      console.error(error);
    }
  }
})();
