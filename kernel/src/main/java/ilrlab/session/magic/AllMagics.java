package ilrlab.session.magic;

import ilrlab.magics.Magics;
import ilrlab.magics.command.CommandParser;
import ilrlab.session.error.Habits;
import ilrlab.text.InputException;
import ilrlab.text.Names;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Every magic that a cell can call: the commands, and those of the session. */
public final class AllMagics {
    private static final Map<String, Supplier<SessionMagic>> OF_SESSION = new TreeMap<>(Map.ofEntries(
            Map.entry("classpath", ClasspathMagic::new),
            Map.entry("edition", EditionMagic::new),
            Map.entry("help", HelpMagic::new),
            Map.entry("load", LoadMagic::new),
            Map.entry("maven", MavenMagic::new),
            Map.entry("parameter", ParameterMagic::new),
            Map.entry("time", TimeMagic::new),
            Map.entry("who", WhoMagic::new)));

    private AllMagics() {}

    public static List<String> names() {
        return Stream.concat(Magics.names().stream(), OF_SESSION.keySet().stream())
                .toList();
    }

    public static Object create(String name) {
        if (!names().contains(name)) {
            throw new InputException(Habits.ofMagic(name)
                    .map(advice -> "Unknown magic '%" + name + "'. " + advice)
                    .orElseGet(() -> Names.unknown(
                            "magic",
                            "%" + name,
                            names().stream().map(known -> "%" + known).toList())));
        }
        Supplier<SessionMagic> magic = OF_SESSION.get(name);
        return magic == null ? Magics.create(name) : magic.get();
    }

    public static String help(String name) {
        return CommandParser.help(create(name), "%" + name);
    }
}
