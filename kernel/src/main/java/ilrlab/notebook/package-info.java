/** Notebooks without Jupyter: reading and writing them, running them on a session, and their HTML report. */
package ilrlab.notebook;
