package ilrlab.magics.command;

import ilrlab.vector.Edition;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --edition}, which every command that computes takes. */
public final class EditionOption {
    @Option(
            names = "--edition",
            paramLabel = "N",
            description = "Give the bits of this edition; 1 is release 0.1.0. Default: the session's, else the newest.")
    private @Nullable String edition;

    /** Does all of a command's work in the edition: a formula in an argument has bits too. */
    public <R> R around(Host host, Function<Arguments, R> work) {
        Arguments arguments = new Arguments(host.variables(), host::warn);
        R result = Edition.during(
                edition == null ? Edition.current() : arguments.edition(edition), () -> work.apply(arguments));
        arguments.unusedData().ifPresent(host::warn);
        return result;
    }
}
