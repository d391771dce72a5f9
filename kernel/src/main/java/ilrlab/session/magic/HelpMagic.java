package ilrlab.session.magic;

import ilrlab.display.Listing;
import ilrlab.display.Output;
import ilrlab.magics.command.CommandParser;
import ilrlab.text.InputException;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code %help}. */
@Command(description = "List the magics, or explain a magic or a Java name.")
final class HelpMagic implements SessionMagic {
    @Parameters(arity = "0..1", paramLabel = "TOPIC", description = "A magic such as solve, or Java such as Solver.of.")
    private String topic = "";

    @Override
    public void run(RunningCell cell) {
        if (topic.isEmpty()) {
            List<String> names = AllMagics.names();
            Listing magics = new Listing(
                    "",
                    names.size(),
                    List.of(
                            Listing.column("magic", Listing.Kind.TEXT, names, name -> "%" + name),
                            Listing.column(
                                    "purpose",
                                    Listing.Kind.TEXT,
                                    names,
                                    name -> CommandParser.summary(AllMagics.create(name)))),
                    List.of("%help NAME lists a magic's options. Tab completes, and Shift-Tab or NAME? explains."));
            cell.display(
                    () -> magics.outputs().stream().map(Output::asReference).toList());
            return;
        }
        String name = topic.replaceFirst("^%+", "");
        if (topic.startsWith("%") || AllMagics.names().contains(name)) {
            cell.help(AllMagics.help(name));
            return;
        }
        // JShell knows String.substring only as a method of some string.
        String onInstance = name.replaceFirst("(.*)\\.", "(($1) null).");
        Optional<String> java = cell.inspect(name).or(() -> cell.inspect(onInstance));
        if (java.isEmpty() && !name.matches("[a-z-]+")) {
            throw new InputException("Nothing is known by the name " + InputException.quote(name) + ".");
        }
        cell.help(java.orElseGet(() -> AllMagics.help(name)));
    }
}
