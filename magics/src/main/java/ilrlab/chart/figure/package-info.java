/** Shows a user's plotly.java figure as our charts are shown: as Plotly JSON, and as a still twin of it. */
package ilrlab.chart.figure;
