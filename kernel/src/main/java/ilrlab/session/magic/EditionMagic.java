package ilrlab.session.magic;

import ilrlab.magics.command.Arguments;
import ilrlab.vector.Edition;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code %edition}. */
@Command(description = "Choose the edition whose bits all later cells give, or show it.")
final class EditionMagic implements SessionMagic {
    @Parameters(arity = "0..1", paramLabel = "N", description = "1 is release 0.1.0, and 2 is release 0.2.0.")
    private @Nullable String number;

    @Override
    public void run(RunningCell cell) {
        if (number == null) {
            cell.print("Edition " + Edition.current());
        } else {
            Edition.use(new Arguments(cell.variables()).edition(number));
        }
    }
}
