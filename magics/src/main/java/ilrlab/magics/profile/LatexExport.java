package ilrlab.magics.profile;

import ilrlab.latex.TableStyle;
import ilrlab.magics.command.Arguments;
import ilrlab.text.InputException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --latex}, and the options that shape its tables. */
final class LatexExport {
    @Option(names = "--latex", paramLabel = "FILE", description = "Write the tables for a paper.")
    private @Nullable String file;

    @Option(
            names = "--columns",
            paramLabel = "COLUMNS",
            description =
                    "Each method's columns there: iterations, evaluations, seconds, residual, measure. Default: the metrics, the residual and any measure.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--caption",
            paramLabel = "TEXT",
            description = "Number the tables, and start each caption with this text.")
    private @Nullable String caption;

    @Option(
            names = "--label",
            paramLabel = "KEY",
            description = "Number the tables, and label them KEY (the summary), KEY-1, KEY-2, ...")
    private @Nullable String label;

    @Option(
            names = "--width",
            paramLabel = "LENGTH",
            description = "The width that the tables must fit, such as 160mm. Default: 345pt, as in a plain article.")
    private @Nullable String width;

    @Option(
            names = "--longtable",
            description = "Number the tables, and let the longtable package break them across pages.")
    private boolean longtable;

    @Nullable
    String file() {
        return file;
    }

    LatexOptions options(Arguments arguments) {
        TableStyle style = longtable ? TableStyle.STANDARD.asLongtable() : TableStyle.STANDARD;
        style = caption == null ? style : style.withCaption(arguments.text(caption));
        style = label == null ? style : style.withLabel(arguments.text(label));
        style = width == null ? style : style.withWidth(arguments.text(width));
        LatexOptions options = new LatexOptions(List.of(), style).columns(arguments.items(columns));
        if (file == null && !options.equals(LatexOptions.STANDARD)) {
            throw new InputException(
                    "--columns, --caption, --label, --width and --longtable shape the tables of --latex; add --latex tables.tex.");
        }
        return options;
    }
}
