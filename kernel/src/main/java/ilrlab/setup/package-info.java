/** Registers the kernel with Jupyter, and installs a JupyterLab of our own. */
package ilrlab.setup;
