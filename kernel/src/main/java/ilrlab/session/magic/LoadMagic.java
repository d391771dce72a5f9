package ilrlab.session.magic;

import ilrlab.magics.command.Arguments;
import ilrlab.session.error.CellFailure;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code %load}. */
@Command(description = "Run a .jsh script, a .java file or a notebook's code in this session.")
final class LoadMagic implements SessionMagic {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The files, in order.")
    private List<String> files = new ArrayList<>();

    @Override
    public void run(RunningCell cell) throws CellFailure {
        for (String name : files) {
            cell.load(new Arguments(cell.variables()).path(name));
        }
    }
}
