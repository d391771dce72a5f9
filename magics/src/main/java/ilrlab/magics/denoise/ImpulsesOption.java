package ilrlab.magics.denoise;

import ilrlab.image.Impulses;
import ilrlab.magics.command.Arguments;
import ilrlab.text.InputException;
import java.util.List;
import picocli.CommandLine.Option;

/** {@code --impulses}. */
final class ImpulsesOption {
    @Option(
            names = "--impulses",
            paramLabel = "IMPULSES",
            description =
                    "What the noise is, and what --noise adds: auto, extreme, random, or its levels, as in 16,235. Default: auto.")
    private String impulses = Impulses.AUTO.toString();

    Impulses value(Arguments arguments) {
        List<String> items = arguments.items(List.of(impulses));
        if (items.size() == 1 && items.get(0).matches("\\p{Alpha}[\\p{Alpha}-]*")) {
            return Impulses.named(items.get(0));
        }
        List<Double> levels = arguments.numbers("--impulses", List.of(impulses));
        if (levels.isEmpty() || levels.size() > 2) {
            throw new InputException("--impulses takes auto, extreme, random, or one or two levels, as in 16,235.");
        }
        return Impulses.at(levels.get(0), levels.get(levels.size() - 1));
    }
}
