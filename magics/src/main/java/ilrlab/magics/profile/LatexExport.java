package ilrlab.magics.profile;

import ilrlab.magics.command.Arguments;
import ilrlab.magics.command.TableOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --latex}, and the options that shape its tables. */
final class LatexExport {
    @Mixin
    private TableOptions tables;

    @Option(
            names = "--columns",
            paramLabel = "COLUMNS",
            description =
                    "Each method's columns there: iterations, evaluations, seconds, residual, measure. Default: the metrics, the residual and any measure.")
    private List<String> columns = new ArrayList<>();

    @Nullable
    String file() {
        return tables.file();
    }

    LatexOptions options(Arguments arguments) {
        LatexOptions options = new LatexOptions(List.of(), tables.style(arguments)).columns(arguments.items(columns));
        if (!columns.isEmpty()) {
            tables.needFile("--columns shapes");
        }
        return options;
    }
}
