package ilrlab.magics.command;

import ilrlab.files.ImageFiles;
import ilrlab.image.Impulses;
import ilrlab.image.Model;
import ilrlab.inverse.Deblurring;
import ilrlab.inverse.PointSpread;
import ilrlab.inverse.Wavelet;
import ilrlab.magics.view.ConvergenceChart;
import ilrlab.method.LineSearch;
import ilrlab.method.Methods;
import ilrlab.problem.Problem;
import ilrlab.problem.Sets;
import ilrlab.problem.Suite;
import ilrlab.problem.Suites;
import ilrlab.study.Metric;
import ilrlab.study.Tuner;
import ilrlab.text.FileNames;
import ilrlab.text.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Completes a magic's arguments. The label that a value has in the command's declaration says what it may be. */
public final class MagicCompleter {
    private static final Pattern VARIABLE = Pattern.compile("\\$[\\p{L}\\d_]*$");
    private static final Pattern LAST_ITEM = Pattern.compile("[^\\s,=\"'(]*$");
    private static final Pattern OPEN_CALL = Pattern.compile("(\\w+)\\((?:[^()]*,)?\\s*(search\\s*=\\s*)?\\w*$");
    private static final Pattern OPTION = Pattern.compile("(?<!\\S)(--[\\w-]+)[\\s=]");
    private static final Pattern METHOD = Pattern.compile("--method[\\s=\"]+(\\w+)");
    private static final Pattern BOUND = Pattern.compile("--data[\\s=\"']+([\\p{L}\\d_]+)=");
    private static final int MAX_FILES = 200;

    /** The patterns above take more than linear time. */
    private static final int LONGEST_LINE = 1000;

    private final CommandSpec command;
    private final List<String> variables;
    private final List<String> magics;

    public MagicCompleter(Object command, List<String> variables, List<String> magics) {
        this.command = new CommandLine(command).getCommandSpec();
        this.variables = variables;
        this.magics = magics;
    }

    /** {@code line} runs from the end of the magic's name to the cursor. */
    public Completions complete(String line) {
        if (line.length() > LONGEST_LINE) {
            return new Completions(line.length(), List.of());
        }
        Matcher variable = VARIABLE.matcher(line);
        if (variable.find()) {
            return Completions.of(
                    variable.start(),
                    variable.group(),
                    Stream.concat(BOUND.matcher(line).results().map(bound -> bound.group(1)), variables.stream())
                            .distinct()
                            .map(name -> "$" + name));
        }
        String item =
                LAST_ITEM.matcher(line).results().findFirst().orElseThrow().group();
        String before = line.substring(0, line.length() - item.length());
        Optional<ArgSpec> option = optionAwaitingValue(before);
        Stream<String> candidates;
        if (item.startsWith("-")) {
            candidates = options();
        } else if (option.isPresent()) {
            candidates = values(option.get().paramLabel(), line, item);
        } else if (command.positionalParameters().isEmpty()
                || (item.isEmpty() && !before.isBlank() && before.endsWith(" "))) {
            candidates = options();
        } else {
            candidates = values(command.positionalParameters().get(0).paramLabel(), line, item);
        }
        return Completions.of(before.length(), item, candidates);
    }

    private Stream<String> options() {
        return Stream.concat(command.options().stream().map(OptionSpec::longestName), Stream.of("--help"));
    }

    /** The last option, unless it is a flag or its value has ended. */
    private Optional<ArgSpec> optionAwaitingValue(String before) {
        return OPTION.matcher(before)
                .results()
                .reduce((earlier, later) -> later)
                .filter(last -> !before.substring(last.end()).stripLeading().matches(".*[^,\\s]\\s.*"))
                .<ArgSpec>map(last -> command.findOption(last.group(1)))
                .filter(option -> option.arity().max() > 0);
    }

    private Stream<String> values(String label, String line, String item) {
        return switch (label) {
            case "METHOD", "METHODS" -> methods(line, item);
            case "NAME" -> methodFiles(item);
            case "PROBLEM", "PROBLEMS" ->
                Suites.all().stream()
                        .flatMap(suite -> suite.problems().stream())
                        .map(Problem::name);
            case "SUITE", "SUITES" -> Suites.all().stream().map(Suite::name);
            case "NAME=LOW:HIGH[:log]" ->
                parameters(METHOD.matcher(line)
                        .results()
                        .map(given -> given.group(1))
                        .findFirst()
                        .orElse("ilr"));
            case "SET" -> Sets.names().stream();
            case "START", "STARTS" ->
                Stream.concat(
                        Suites.all().stream().flatMap(suite -> suite.startNames().stream()),
                        Stream.concat(
                                Stream.of("random(", "uniform("),
                                item.isEmpty() ? Stream.empty() : files(item).filter(StartArguments::namesDataFile)));
            case "METRIC", "METRICS" -> Stream.of(Metric.values()).map(Metric::toString);
            case "SEARCH" -> Stream.of(Tuner.Search.values()).map(Tuner.Search::toString);
            case "COSTS" -> ConvergenceChart.COSTS.stream().map(Metric::toString);
            case "COLUMNS" ->
                Stream.concat(Stream.of(Metric.values()).map(Metric::toString), Stream.of("residual", "measure"));
            case "BLUR" -> PointSpread.FORMS.stream().map(form -> form.substring(0, form.indexOf('(') + 1));
            case "WAVELET" -> Stream.of(Wavelet.values()).map(Wavelet::toString);
            case "EDGES" -> Stream.of(Deblurring.Edges.values()).map(Deblurring.Edges::toString);
            case "MODELS" -> Stream.of(Model.values()).map(Model::toString);
            case "IMPULSES" ->
                Stream.of(Impulses.AUTO, Impulses.EXTREME, Impulses.RANDOM).map(Impulses::toString);
            case "IMAGE" -> Stream.concat(ImageFiles.sampleNames().stream(), files(item));
            case "FILE" -> files(item);
            case "DIR" -> files(item).filter(name -> name.endsWith("/"));
            case DataOption.LABEL ->
                line.substring(line.lastIndexOf("--data") + "--data=".length()).contains("=")
                        ? files(item)
                        : Stream.empty();
            case "TOPIC" -> magics.stream();
            default -> Stream.empty();
        };
    }

    /** Names, or inside a method's brackets its parameters. */
    private static Stream<String> methods(String line, String item) {
        Matcher call = OPEN_CALL.matcher(line);
        if (!call.find()) {
            return Stream.concat(Methods.known().stream(), methodFiles(item));
        }
        if (call.group(2) != null) {
            return Stream.of(LineSearch.values()).map(LineSearch::toString);
        }
        return Stream.concat(parameters(call.group(1)), Stream.of("search="));
    }

    private static Stream<String> parameters(String methodName) {
        return Methods.known().stream()
                .filter(methodName::equalsIgnoreCase)
                .flatMap(name -> Methods.parse(name).values().keySet().stream())
                .map(name -> name + "=");
    }

    private static Stream<String> methodFiles(String typed) {
        return files(typed).filter(name -> name.endsWith(".method") || (name.endsWith("/") && typed.contains("/")));
    }

    private static Stream<String> files(String typed) {
        String folder = typed.substring(0, Math.max(typed.lastIndexOf('/'), typed.lastIndexOf(File.separatorChar)) + 1);
        String start = typed.substring(folder.length());
        try (Stream<Path> entries = Files.list(FileNames.path(folder.isEmpty() ? "." : folder))) {
            return entries
                    .map(entry -> entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""))
                    .filter(name -> name.startsWith(start) && (!start.isEmpty() || !name.startsWith(".")))
                    .sorted()
                    .limit(MAX_FILES)
                    .map(name -> folder + name)
                    .toList()
                    .stream();
        } catch (IOException | InputException noSuchFolder) {
            return Stream.empty();
        }
    }
}
