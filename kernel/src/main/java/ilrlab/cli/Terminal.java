package ilrlab.cli;

import ilrlab.display.Displayable;
import ilrlab.display.Output;
import ilrlab.magics.command.Host;
import ilrlab.session.Frontend;
import ilrlab.text.Variables;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Output as text. Progress goes to standard error. */
final class Terminal implements Host, Frontend {
    enum ProgressStyle {
        IN_PLACE,
        /** A line now and then. */
        LOGGED,
        OFF;

        /** The launcher says whether standard error is a terminal, and the user whether progress is wanted. */
        static ProgressStyle of(Properties properties) {
            if ("off".equals(properties.getProperty("ilr.progress"))) {
                return OFF;
            }
            return Boolean.parseBoolean(properties.getProperty("ilr.terminal")) ? IN_PLACE : LOGGED;
        }
    }

    private static final long LOG_INTERVAL_NANOS = 5_000_000_000L;

    private final PrintStream out;
    private final PrintStream err;
    private final ProgressStyle style;
    private @Nullable BufferedReader in;
    private int progressLength;
    private long nextLogLine = System.nanoTime();

    Terminal(PrintStream out, PrintStream err, ProgressStyle style) {
        this.out = out;
        this.err = err;
        this.style = style;
    }

    @Override
    public Variables variables() {
        return Variables.NONE;
    }

    @Override
    public void print(String line) {
        write("stdout", line + "\n");
    }

    @Override
    public synchronized void write(String stream, String text) {
        progress("");
        PrintStream target = stream.equals("stderr") ? err : out;
        target.print(text);
        target.flush();
    }

    @Override
    public void display(Displayable value) {
        value.outputs().forEach(this::display);
    }

    @Override
    public void display(Output output) {
        print(output.text());
    }

    /** Lets cells read this input. */
    void takeInputFrom(InputStream source) {
        in = new BufferedReader(new InputStreamReader(source, StandardCharsets.UTF_8));
    }

    @Override
    public Optional<String> readLine(String prompt) throws InterruptedException {
        if (in == null) {
            return Frontend.super.readLine(prompt);
        }
        write("stdout", prompt);
        try {
            return Optional.ofNullable(in.readLine());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public synchronized void progress(String line) {
        if (style == ProgressStyle.IN_PLACE && (progressLength > 0 || !line.isEmpty())) {
            err.print("\r" + " ".repeat(progressLength) + "\r" + line);
            err.flush();
            progressLength = line.length();
        } else if (style == ProgressStyle.LOGGED && !line.isEmpty() && System.nanoTime() - nextLogLine >= 0) {
            err.println(line);
            err.flush();
            nextLogLine = System.nanoTime() + LOG_INTERVAL_NANOS;
        }
    }

    @Override
    public void warn(String line) {
        write("stderr", line + "\n");
    }

    @Override
    public void remind(String line) {
        print(line);
    }
}
