/** Notebooks without Jupyter: reading and writing them, and their HTML report. */
package ilrlab.notebook;
