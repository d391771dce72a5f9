package ilrlab.magics.command;

import ilrlab.latex.TableStyle;
import ilrlab.text.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --latex}, and the options that set its tables in a paper. */
public final class TableOptions {
    @Option(names = "--latex", paramLabel = "FILE", description = "Write the tables for a paper; they need booktabs.")
    private @Nullable String file;

    @Option(
            names = "--caption",
            paramLabel = "TEXT",
            description = "Number the tables, and start each caption with this text.")
    private @Nullable String caption;

    @Option(
            names = "--label",
            paramLabel = "KEY",
            description = "Number the tables, and label them KEY, KEY-1, KEY-2, ...")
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

    public @Nullable String file() {
        return file;
    }

    public TableStyle style(Arguments arguments) {
        TableStyle style = longtable ? TableStyle.STANDARD.asLongtable() : TableStyle.STANDARD;
        style = caption == null ? style : style.withCaption(arguments.text(caption));
        style = label == null ? style : style.withLabel(arguments.text(label));
        style = width == null ? style : style.withWidth(arguments.text(width));
        if (!style.equals(TableStyle.STANDARD)) {
            needFile("--caption, --label, --width and --longtable shape");
        }
        return style;
    }

    public void needFile(String optionsThatShape) {
        if (file == null) {
            throw new InputException(optionsThatShape + " the tables of --latex; add --latex tables.tex.");
        }
    }
}
