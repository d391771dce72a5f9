/** Fetches libraries from Maven repositories. */
package ilrlab.maven;
