package ilrlab.session.magic;

import ilrlab.display.Listing;
import ilrlab.magics.Rendering;
import ilrlab.session.jshell.Declarations;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;

/** {@code %who}. */
@Command(description = "List the variables, methods and types that cells have declared.")
final class WhoMagic implements SessionMagic {
    private record Entry(String name, String type, String value) {}

    @Override
    public void run(RunningCell cell) {
        Declarations declared = cell.java().declarations();
        List<Entry> entries = new ArrayList<>();
        declared.variables()
                .forEach(variable ->
                        entries.add(new Entry(variable.name(), variable.type(), Rendering.glimpse(variable.value()))));
        declared.methods()
                .forEach(method -> entries.add(new Entry(
                        method.name() + "(" + method.parameterTypes() + ")",
                        method.signature().replaceFirst(".*\\)", ""),
                        "")));
        declared.types()
                .forEach(type -> entries.add(new Entry(
                        type.name(),
                        type.subKind().name().replaceFirst("_.*", "").toLowerCase(Locale.ROOT),
                        "")));
        if (entries.isEmpty()) {
            cell.print("Nothing is declared yet.");
            return;
        }
        cell.display(new Listing(
                        "",
                        entries.size(),
                        List.of(
                                Listing.column("name", Listing.Kind.TEXT, entries, Entry::name),
                                Listing.column("type", Listing.Kind.TEXT, entries, Entry::type),
                                Listing.column("value", Listing.Kind.TEXT, entries, Entry::value)),
                        List.of())
                .uncut());
    }
}
