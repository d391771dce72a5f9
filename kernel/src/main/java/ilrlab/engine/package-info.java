/** Loads and runs what JShell compiles, in this process: so that it can be stopped, and redefined without loss. */
package ilrlab.engine;
