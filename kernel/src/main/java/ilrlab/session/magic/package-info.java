/** The magics that work on the session itself, and every magic by its name. */
package ilrlab.session.magic;
