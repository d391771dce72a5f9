/** The {@code ilr} command: every magic as a subcommand, and the subcommands that run notebooks and the kernel. */
package ilrlab.cli;
