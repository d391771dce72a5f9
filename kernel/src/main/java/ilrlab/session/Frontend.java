package ilrlab.session;

import ilrlab.display.Output;

/** Where a cell's output goes. It may be called from any thread that the cell starts. */
public interface Frontend {
    /** Printed text; {@code stream} is "stdout" or "stderr". */
    void write(String stream, String text);

    void display(Output output);

    /** The value of the cell's last expression. */
    void result(Output output);

    /** Replaces the progress line; the empty text removes it. */
    void progress(String line);
}
