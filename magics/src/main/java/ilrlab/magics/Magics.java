package ilrlab.magics;

import ilrlab.magics.check.CheckCommand;
import ilrlab.magics.command.CommandParser;
import ilrlab.magics.command.Host;
import ilrlab.magics.command.Magic;
import ilrlab.magics.command.MagicLine;
import ilrlab.magics.deblur.DeblurCommand;
import ilrlab.magics.denoise.DenoiseCommand;
import ilrlab.magics.env.EnvReportCommand;
import ilrlab.magics.explain.ExplainCommand;
import ilrlab.magics.explore.ExploreCommand;
import ilrlab.magics.methods.MethodCommand;
import ilrlab.magics.methods.MethodsCommand;
import ilrlab.magics.problems.ProblemsCommand;
import ilrlab.magics.profile.ProfileCommand;
import ilrlab.magics.recover.RecoverCommand;
import ilrlab.magics.solve.SolveCommand;
import ilrlab.magics.tune.TuneCommand;
import ilrlab.text.InputException;
import ilrlab.text.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The magics by name. */
public final class Magics {
    private static final Map<String, Supplier<Magic>> BY_NAME = new TreeMap<>(Map.ofEntries(
            Map.entry("solve", SolveCommand::new),
            Map.entry("profile", ProfileCommand::new),
            Map.entry("denoise", DenoiseCommand::new),
            Map.entry("recover", RecoverCommand::new),
            Map.entry("deblur", DeblurCommand::new),
            Map.entry("explain", ExplainCommand::new),
            Map.entry("check", CheckCommand::new),
            Map.entry("tune", TuneCommand::new),
            Map.entry("env-report", EnvReportCommand::new),
            Map.entry("method", MethodCommand::new),
            Map.entry("methods", MethodsCommand::new),
            Map.entry("problems", ProblemsCommand::new),
            Map.entry("explore", ExploreCommand::new)));

    private Magics() {}

    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }

    public static Magic create(String name) {
        Supplier<Magic> magic = BY_NAME.get(name);
        if (magic == null) {
            throw new InputException(Names.unknown(
                    "magic",
                    "%" + name,
                    names().stream().map(known -> "%" + known).toList()));
        }
        return magic.get();
    }

    /** Runs {@code %name line}, or with a body {@code %%name line}. Empty if the line asked for help. */
    public static Optional<Magic.Result> run(String name, String line, @Nullable String body, Host host) {
        Magic magic = create(name);
        if (body != null) {
            magic.body(body);
        }
        return CommandParser.parse(magic, "%" + name, MagicLine.words(line), host)
                ? Optional.of(magic.run(host))
                : Optional.empty();
    }

    /** The class of the magic's value. */
    public static Class<?> resultType(String name) {
        try {
            return create(name).getClass().getMethod("run", Host.class).getReturnType();
        } catch (NoSuchMethodException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
