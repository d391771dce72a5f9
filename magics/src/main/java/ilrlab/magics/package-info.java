/**
 * The commands. Each is one picocli declaration that serves as a magic and as a shell command, and returns an immutable
 * value that displays itself. They reach the outside only through a {@link ilrlab.magics.Host}.
 */
package ilrlab.magics;
