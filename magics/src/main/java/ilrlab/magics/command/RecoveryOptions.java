package ilrlab.magics.command;

import ilrlab.inverse.Lasso;
import ilrlab.inverse.Recovery;
import ilrlab.matrix.Matrix;
import ilrlab.text.InputException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that pose a sparse recovery: an experiment, or the user's own matrix and data. */
public final class RecoveryOptions {
    @Option(names = "--n", paramLabel = "N", description = "The signal's length. Default: 4096.")
    private @Nullable String length;

    @Option(names = "--measurements", paramLabel = "M", description = "The rows of A. Default: n/4.")
    private @Nullable String measurements;

    @Option(names = "--spikes", paramLabel = "K", description = "How many entries are 1 or -1. Default: n/32.")
    private @Nullable String spikes;

    @Option(
            names = "--noise",
            paramLabel = "SIGMA",
            description = "The standard deviation of each measurement's noise. Default: 0.001.")
    private @Nullable String noise;

    @Option(names = "--seed", paramLabel = "N", description = "Decides A, the spikes and the noise. Default: 1.")
    private @Nullable String seed;

    @Option(
            names = "--tau",
            paramLabel = "TAU",
            description = "The weight of |x|_1: a number, or a percentage of max|A'b|. Default: 0.5%%.")
    private @Nullable String tau;

    @Option(names = "--matrix", paramLabel = "FILE", description = "Your own A: a data file or a $variable.")
    private @Nullable String matrix;

    @Option(names = "--observed", paramLabel = "FILE", description = "Your own b, likewise.")
    private @Nullable String observed;

    @Option(names = "--reference", paramLabel = "FILE", description = "With these, the true x, for the error.")
    private @Nullable String reference;

    /** Empty for the user's own data. */
    public Optional<Recovery> experiment(Arguments arguments) {
        if (Stream.of(matrix, observed, reference).anyMatch(Objects::nonNull)) {
            return Optional.empty();
        }
        Recovery recovery = Recovery.ofLength(count(arguments, "--n", length, Recovery.DEFAULT_LENGTH));
        return Optional.of(
                recovery.measurements(count(arguments, "--measurements", measurements, recovery.measurements()))
                        .spikes(count(arguments, "--spikes", spikes, recovery.spikes()))
                        .noise(noise == null ? recovery.noise() : arguments.number("--noise", noise))
                        .seed(seed == null ? recovery.seed() : arguments.seed(seed)));
    }

    private static int count(Arguments arguments, String option, @Nullable String text, int usual) {
        return text == null ? usual : arguments.whole(option, text, 1, Recovery.MAX_ENTRIES);
    }

    /** An experiment's seed is raised by {@code repeat}. */
    public Lasso lasso(Arguments arguments, int repeat, DoubleConsumer shareDrawn) {
        Lasso lasso = experiment(arguments)
                .map(first -> first.seed(first.seed() + repeat).lasso(shareDrawn))
                .orElseGet(() -> own(arguments));
        return tau == null ? lasso : lasso.tau(arguments.numberOrShare("--tau", tau, lasso::largestTau));
    }

    private Lasso own(Arguments arguments) {
        if (matrix == null || observed == null) {
            throw new InputException("Your own data need both --matrix and --observed.");
        }
        if (Stream.of(length, measurements, spikes, noise, seed).anyMatch(Objects::nonNull)) {
            throw new InputException(
                    "--n, --measurements, --spikes, --noise and --seed draw an experiment; leave them out with --matrix.");
        }
        Matrix a = arguments.matrix("--matrix", matrix, List.of());
        Lasso lasso = Lasso.of(a, arguments.vector("--observed", observed, a.rows()));
        return reference == null ? lasso : lasso.reference(arguments.vector("--reference", reference, a.columns()));
    }
}
