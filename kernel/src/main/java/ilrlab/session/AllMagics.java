package ilrlab.session;

import ilrlab.magics.Magics;
import ilrlab.magics.command.CommandParser;
import ilrlab.text.InputException;
import ilrlab.text.Names;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Every magic that a cell can call: the commands, and those of the session. */
final class AllMagics {
    private static final Map<String, Supplier<SessionMagic>> OF_SESSION = new TreeMap<>(Map.of(
            "classpath",
            ClasspathMagic::new,
            "edition",
            EditionMagic::new,
            "help",
            HelpMagic::new,
            "load",
            LoadMagic::new,
            "maven",
            MavenMagic::new,
            "parameter",
            ParameterMagic::new,
            "time",
            TimeMagic::new,
            "who",
            WhoMagic::new));

    private AllMagics() {}

    static List<String> names() {
        return Stream.concat(Magics.names().stream(), OF_SESSION.keySet().stream())
                .toList();
    }

    static Object create(String name) {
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

    static String help(String name) {
        return CommandParser.help(create(name), "%" + name);
    }
}
