/** Runs notebooks and scripts on a session, without Jupyter. */
package ilrlab.runner;
