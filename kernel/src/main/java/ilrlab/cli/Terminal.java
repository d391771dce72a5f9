package ilrlab.cli;

import ilrlab.display.Displayable;
import ilrlab.display.Output;
import ilrlab.magics.Host;
import ilrlab.session.Frontend;
import ilrlab.text.Variables;
import java.io.PrintStream;

/** Output as text. Progress goes to standard error: in place on a terminal, and a line now and then in a log. */
final class Terminal implements Host, Frontend {
    private static final long LOG_INTERVAL_NANOS = 5_000_000_000L;

    private final PrintStream out;
    private final PrintStream err;
    private final boolean interactive;
    private int progressLength;
    private long nextLogLine = System.nanoTime();

    Terminal(PrintStream out, PrintStream err, boolean interactive) {
        this.out = out;
        this.err = err;
        this.interactive = interactive;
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

    @Override
    public void result(Output output) {
        display(output);
    }

    @Override
    public synchronized void progress(String line) {
        if (interactive && (progressLength > 0 || !line.isEmpty())) {
            err.print("\r" + " ".repeat(progressLength) + "\r" + line);
            err.flush();
            progressLength = line.length();
        } else if (!interactive && !line.isEmpty() && System.nanoTime() - nextLogLine >= 0) {
            err.println(line);
            err.flush();
            nextLogLine = System.nanoTime() + LOG_INTERVAL_NANOS;
        }
    }
}
