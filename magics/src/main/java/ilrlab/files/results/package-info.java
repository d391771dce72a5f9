/** Reads a user's own table of results, whatever its layout and its headers. {@link ilrlab.files.results.ResultsFile} is the way in. */
package ilrlab.files.results;
