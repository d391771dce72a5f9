package ilrlab.session.magic;

import ilrlab.display.Output;
import ilrlab.session.error.CellFailure;
import ilrlab.session.source.CellParser;
import ilrlab.session.source.Origin;
import ilrlab.text.Numbers;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code %time} and {@code %%time}. */
@Command(
        description =
                "Run code once and show how long it took, without the time to compile it. %%%%time takes the whole cell.")
final class TimeMagic implements SessionMagic {
    @Parameters(paramLabel = "CODE", description = "Java, or another magic.")
    private String code = "";

    @Override
    public Optional<Object> call(CellParser.MagicCall call, Origin origin, RunningCell cell) throws CellFailure {
        code = call.arguments() + (call.body() == null ? "" : "\n" + call.body());
        if (code.isBlank() || code.strip().matches("-h|--help")) {
            run(cell);
            return Optional.empty();
        }
        String assignment = call.target().isEmpty() ? "" : call.target() + " = ";
        int column = origin.lineText().length() - call.arguments().length() - assignment.length();
        long before = cell.busyNanos();
        Optional<Object> value = cell.evaluate(assignment + code, origin.right(column - origin.column()));
        Output time = Output.text("Time: " + duration((cell.busyNanos() - before) / 1e9))
                .varying();
        cell.display(() -> List.of(time));
        return value;
    }

    @Override
    public void run(RunningCell cell) {
        cell.print(AllMagics.help("time"));
    }

    private static String duration(double seconds) {
        return seconds < 1 ? Numbers.rounded(1000 * seconds, 3) + " ms" : Numbers.rounded(seconds, 3) + " s";
    }
}
