package ilrlab.session;

import ilrlab.display.Output;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Remembers what cells showed. */
final class Transcript implements Frontend {
    final List<Output> outputs = new CopyOnWriteArrayList<>();
    final StringBuffer text = new StringBuffer();

    @Override
    public void write(String stream, String written) {
        text.append(written);
    }

    @Override
    public void display(Output output) {
        outputs.add(output);
        text.append(output.text());
    }

    @Override
    public void result(Output output) {
        display(output);
    }

    @Override
    public void progress(String line) {
        text.append(line.isEmpty() ? "" : "<progress>");
    }
}
