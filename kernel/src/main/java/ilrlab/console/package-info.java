/** A prompt in the terminal, in front of a session. */
package ilrlab.console;
