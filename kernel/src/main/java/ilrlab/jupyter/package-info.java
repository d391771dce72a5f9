/** The Jupyter messaging protocol in front of a session. */
package ilrlab.jupyter;
