/** Our charts: data that is written as Plotly JSON, and drawn without a browser too. */
package ilrlab.chart;
