package ilrlab.console;

import ilrlab.display.Output;
import ilrlab.magics.Magics;
import ilrlab.notebook.Product;
import ilrlab.session.Frontend;
import ilrlab.session.Session;
import ilrlab.session.error.CellError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Reads cells at a prompt and runs them, until Ctrl-D, {@code /exit} or {@code System.exit}. */
public final class Console implements Frontend {
    private static final Pattern EXIT = Pattern.compile("/?(?:exit|quit)(?:\\h+(\\d{1,3}))?");

    private final Session session;
    private final Frontend screen;
    private final LineReader cells;
    private final LineReader answers;
    private final boolean typed;

    /** What has been printed since the last line end, which the line editor must know to redraw. */
    private volatile String openLine = "";

    private Console(Session session, Terminal terminal, Path history, Frontend screen) {
        this.session = session;
        this.screen = screen;
        typed = terminal.getColumns() > 0 || !terminal.getType().startsWith(Terminal.TYPE_DUMB);
        cells = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new PromptParser(session))
                .completer((reader, line, candidates) -> ((PromptParser.Line) line)
                        .matches()
                        .forEach(match -> candidates.add(new Candidate(match, match, null, null, null, null, false))))
                .variable(LineReader.HISTORY_FILE, typed ? history : null)
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, typed ? "%P ...> " : "")
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false)
                .option(LineReader.Option.INSERT_TAB, true)
                .build();
        answers = LineReaderBuilder.builder()
                .terminal(terminal)
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .build();
        terminal.handle(Terminal.Signal.INT, signal -> session.interrupt());
    }

    /** Returns the exit code. */
    public static int run(Path history, Frontend screen) throws IOException {
        try (Terminal terminal = TerminalBuilder.builder()
                        .encoding(StandardCharsets.UTF_8)
                        .dumb(true)
                        .build();
                Session session = new Session()) {
            return new Console(session, terminal, history, screen).converse();
        }
    }

    private int converse() {
        if (typed) {
            write("stdout", Product.banner() + ". %help lists the magics, Tab completes, and Ctrl-D leaves.\n");
        }
        session.useIdleTime();
        int count = 1;
        while (true) {
            String source;
            try {
                source = cells.readLine(typed ? "[" + count + "] ilr> " : "");
            } catch (UserInterruptException dropTheLine) {
                continue;
            } catch (EndOfFileException leave) {
                return 0;
            }
            Matcher exit = EXIT.matcher(source.strip());
            if (exit.matches()) {
                return exit.group(1) == null ? 0 : Integer.parseInt(exit.group(1));
            }
            // Neither "help" nor "solve x" is Java.
            source = source.strip().matches("help|(" + String.join("|", Magics.names()) + ")\\h+[\"\\w$-].*")
                    ? "%" + source.strip()
                    : source;
            Optional<CellError> error = source.isBlank() ? Optional.empty() : session.run(source, count++, this);
            endLine();
            if (error.isPresent() && error.get().exitStatus().isPresent()) {
                return error.get().exitStatus().getAsInt();
            }
            error.ifPresent(failure -> write("stderr", failure.text()));
        }
    }

    private void endLine() {
        if (!openLine.isEmpty()) {
            write("stdout", "\n");
        }
    }

    @Override
    public void write(String stream, String text) {
        screen.write(stream, text);
        String line = (text.contains("\n") ? "" : openLine) + text.substring(text.lastIndexOf('\n') + 1);
        openLine = line.substring(Math.max(0, line.length() - 200));
    }

    @Override
    public void display(Output output) {
        endLine();
        screen.display(output);
    }

    @Override
    public void progress(String line) {
        screen.progress(line);
    }

    @Override
    public Optional<String> readLine(String prompt) throws InterruptedException {
        String shown = typed ? openLine : "";
        screen.write("stdout", shown.isEmpty() ? "" : "\r");
        openLine = "";
        try {
            return Optional.of(answers.readLine((shown + prompt).replace("%", "%%")));
        } catch (EndOfFileException end) {
            return Optional.empty();
        } catch (UserInterruptException e) {
            session.interrupt();
            throw new InterruptedException();
        }
    }
}
