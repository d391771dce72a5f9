/** The Jupyter messaging protocol in front of a session, and the kernelspec that lets Jupyter start it. */
package ilrlab.jupyter;
