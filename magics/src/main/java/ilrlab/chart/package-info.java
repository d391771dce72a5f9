/**
 * Charts. Ours are data that is written as Plotly JSON and drawn as a static twin; a user's plotly.java figure is
 * brought into the same two forms.
 */
package ilrlab.chart;
