package ilrlab.magics.command;

import ilrlab.method.Methods;
import ilrlab.text.InputException;
import ilrlab.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The one way in which every command's words are read, and its help is written. */
public final class CommandParser {
    private static final Pattern LONG_OPTION = Pattern.compile("--(n|[A-Za-z][\\w-]++)(=.*)?", Pattern.DOTALL);

    /** Where a stray word may belong, if the command has the option. */
    private static final Map<String, String> PLACES = Map.of(
            "--out", " A file to write goes after --out.",
            "--suite", " Put --suite, --problem or --method before its name.");

    /** What other tools call our options, where no spelling would lead from one to the other. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "--x0",
            "--start",
            "--guess",
            "--start",
            "--size",
            "--n",
            "--dim",
            "--n",
            "--bounds",
            "--set",
            "--solver",
            "--method",
            "--algorithm",
            "--method",
            "--plot",
            "--figure");

    static {
        // No option has such a type, and picocli would load them all at every start.
        System.getProperties().putIfAbsent("picocli.converters.excludes", "java\\.(time|sql)\\..*");
    }

    private CommandParser() {}

    /** Fills the command's fields from the words. Returns false if they asked for help, which it has then printed. */
    public static boolean parse(Object command, String name, List<String> words, Host host) {
        return parse(command, name, words, host::help);
    }

    /** Options that stand within an argument, where no help can be asked for. */
    static <T> T filled(T options, String name, List<String> words) {
        parse(options, name, words, help -> {
            throw new InputException("For its options, see " + name + " --help.");
        });
        return options;
    }

    private static boolean parse(Object command, String name, List<String> words, Consumer<String> help) {
        CommandLine parser = parser(command).setCommandName(name);
        Set<String> options = parser.getCommandSpec().optionsMap().keySet();
        // A formula may begin with a minus, so picocli is told to take unknown options for parameters.
        for (String word : words.stream().takeWhile(word -> !word.equals("--")).toList()) {
            String option = word.split("=", 2)[0];
            if (LONG_OPTION.matcher(word).matches() && !options.contains(option)) {
                throw new InputException(unknown(option, options));
            }
        }
        try {
            if (parser.parseArgs((command instanceof Magic ? joinLists(words) : words).toArray(String[]::new))
                    .isUsageHelpRequested()) {
                help.accept(parser.getUsageMessage(Help.Ansi.OFF).stripTrailing());
                return false;
            }
            return true;
        } catch (ParameterException e) {
            throw new InputException(describe(e) + " See " + name + " --help.", e);
        }
    }

    /** What {@code --help} prints. */
    public static String help(Object command, String name) {
        return parser(command)
                .setCommandName(name)
                .getUsageMessage(Help.Ansi.OFF)
                .stripTrailing();
    }

    /** People put a space after a list's comma. */
    private static List<String> joinLists(List<String> words) {
        List<String> joined = new ArrayList<>();
        for (String word : words) {
            int last = joined.size() - 1;
            if (last >= 0
                    && joined.get(last).endsWith(",")
                    && !LONG_OPTION.matcher(word).matches()) {
                joined.set(last, joined.get(last) + " " + word);
            } else {
                joined.add(word);
            }
        }
        return joined;
    }

    /** The one-line description of a command. */
    public static String summary(Object command) {
        return command.getClass().getAnnotation(Command.class).description()[0];
    }

    private static CommandLine parser(Object command) {
        CommandLine parser = new CommandLine(command)
                .setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setUnmatchedOptionsArePositionalParams(true)
                .setInterpolateVariables(false)
                .setUsageHelpWidth(100)
                .setSeparator("=");
        parser.getCommandSpec()
                .addOption(CommandLine.Model.OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build());
        parser.getCommandSpec()
                .usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .longOptionsMaxWidth(24);
        return parser;
    }

    private static String describe(ParameterException error) {
        if (error instanceof UnmatchedArgumentException unmatched) {
            return InputException.quote(unmatched.getUnmatched().get(0)) + " does not belong here."
                    + PLACES.entrySet().stream()
                            .filter(place ->
                                    unmatched.getCommandLine().getCommandSpec().findOption(place.getKey()) != null)
                            .map(Map.Entry::getValue)
                            .sorted()
                            .collect(Collectors.joining());
        }
        if (error instanceof MissingParameterException missing
                && missing.getMissing().size() == 1
                && missing.getMissing().get(0) instanceof CommandLine.Model.OptionSpec option) {
            return option.longestName() + " needs a value.";
        }
        if (error instanceof CommandLine.OverwrittenOptionException twice
                && twice.getOverwritten() instanceof CommandLine.Model.OptionSpec option) {
            return option.longestName() + " is given twice.";
        }
        return error.getMessage() + ".";
    }

    private static String unknown(String option, Set<String> options) {
        String name = option.substring("--".length());
        if (options.contains("--method") && Methods.parse("ilr").values().containsKey(name)) {
            return "Unknown option '" + option + "'. A method's parameter goes in brackets: --method \"ilr(" + name
                    + "=VALUE)\".";
        }
        String synonym = SYNONYMS.getOrDefault(option, "");
        return options.contains(synonym)
                ? "Unknown option '" + option + "'. Did you mean '" + synonym + "'?"
                : Names.unknown(
                        "option",
                        option,
                        options.stream().filter(known -> known.startsWith("--")).toList());
    }
}
