package ilrlab.session.jshell;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jshell.ImportSnippet;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;

/** What cells need not import, and the rule that the latest meaning of a name wins, where Java would refuse both. */
final class Imports {
    private static final List<String> FIRM = List.of(
            "static ilrlab.session.Cell.*",
            "static ilrlab.session.Controls.*",
            "java.io.*",
            "java.nio.file.*",
            "java.util.*",
            "java.util.function.*",
            "java.util.stream.*",
            "java.awt.image.BufferedImage",
            "tech.tablesaw.api.*",
            "tech.tablesaw.plotly.api.*",
            "tech.tablesaw.plotly.components.*",
            "tech.tablesaw.plotly.traces.*");

    /** The rest of JShell's own, and ours. A name of these gives way to the user's, unless release 0.1.0 imported it too. */
    private static final List<String> YIELDING = List.of(
            "java.math.*",
            "java.net.*",
            "java.util.concurrent.*",
            "java.util.prefs.*",
            "java.util.regex.*",
            "ilrlab.matrix.*",
            "ilrlab.inverse.*",
            "ilrlab.formula.Formula",
            "ilrlab.image.*",
            "ilrlab.method.*",
            "ilrlab.problem.*",
            "ilrlab.solver.*",
            "ilrlab.stepper.Space",
            "ilrlab.stepper.Stepper",
            "ilrlab.study.*",
            "ilrlab.vector.Edition",
            "ilrlab.vector.Portable",
            "ilrlab.chart.Chart",
            "ilrlab.chart.LineChart",
            "ilrlab.files.ImageFiles",
            "ilrlab.files.Pictures",
            "ilrlab.magics.CheckResult",
            "ilrlab.magics.DeblurResult",
            "ilrlab.magics.DenoiseResult",
            "ilrlab.magics.RecoverResult",
            "ilrlab.magics.ExplainResult",
            "ilrlab.magics.ExploreResult",
            "ilrlab.magics.MethodResult",
            "ilrlab.magics.TuneResult",
            "ilrlab.magics.ProfileResult",
            "ilrlab.magics.SolveResult");

    private static final Pattern OF_FIRST_RELEASE = Pattern.compile(
            "Box|Case|Chart|Checker|Coefficients|ConvexSet|Denoiser|Diagnosis|Direction|Evaluator|Explanation|Formula"
                    + "|ImageFiles|Iteration|Lemmas|LineChart|LineSearch|Loop|Methods?|Metric|Model|Operator|Pictures?"
                    + "|Portable|Problem|Profile|Progress|Published|Quality|Range|Restoration|Results|Run|Sets|Solution"
                    + "|Solver|SolverTrace|Span|Start|Status|StoppingRule|Study|Suites?|Tuner|Tuning"
                    + "|(Check|Denoise|Explain|Profile|Solve|Tune)Result");

    private static final Pattern CLASS_NAME = Pattern.compile("(?<![\\w.])[A-Z]\\w++");

    private static final Pattern TYPE = Pattern.compile("\\b(?:class|record|enum|interface)\\s++([A-Z]\\w++)");

    private static final Pattern CLAIM =
            Pattern.compile("(?:\\s++|//.*+|/\\*(?s:.*?)\\*/|@\\w++|public|private|static|final|abstract|sealed)*+"
                    + "(?:(?:class|record|enum|interface)\\s++|import\\s++(?:\\w++\\.)++)(\\w++)(?!\\.)");

    private final JShell shell;
    private final ClassLoader loader;
    private final List<String> standard = new ArrayList<>(FIRM);
    private final Map<String, Boolean> yieldsByName = new HashMap<>();

    Imports(JShell shell, ClassLoader loader) {
        this.shell = shell;
        this.loader = loader;
        standard.addAll(YIELDING);
        importStandard();
    }

    /** One snippet, as each costs a compilation. JShell files it under its first import, so it replaces itself. */
    private void importStandard() {
        shell.eval(standard.stream().map(name -> "import " + name + ";").collect(Collectors.joining(" ")));
    }

    /** Where a name in the snippet is in a yielding package and in one other, imports the other's class by name. */
    void settleNamesIn(String snippet) {
        yieldingNames(snippet).forEach(this::settle);
    }

    /**
     * Code may use a class above its declaration, and must not get the JDK's {@code Flow} for its own. So such names are
     * withdrawn. Returns how to bring them back.
     */
    Optional<Runnable> awaitClassesOf(String code) {
        List<String> awaited = TYPE.matcher(code)
                .results()
                .filter(type -> yields(type.group(1))
                        && yieldingNames(code.substring(0, type.start())).contains(type.group(1))
                        && !isDeclared(type.group(1)))
                .map(type -> type.group(1))
                .toList();
        return awaited.isEmpty() ? Optional.empty() : Optional.of(withdraw(awaited, code));
    }

    /** The names by which a method or a type may mean a class that a later cell declares: no code has run with them yet. */
    List<String> openNamesIn(String snippet) {
        if (shell.sourceCodeAnalysis().sourceToSnippets(snippet).stream().noneMatch(Imports::runsNothing)) {
            return List.of();
        }
        List<String> used = yieldingNames(
                sources(earlier -> !runsNothing(earlier) && shell.status(earlier) != Snippet.Status.REJECTED));
        return yieldingNames(snippet).stream()
                .filter(name -> !used.contains(name) && !isNamed(name))
                .toList();
    }

    private static boolean runsNothing(Snippet snippet) {
        return snippet.kind() == Snippet.Kind.METHOD || snippet.kind() == Snippet.Kind.TYPE_DECL;
    }

    private String sources(Predicate<Snippet> wanted) {
        return shell.snippets().filter(wanted).map(Snippet::source).collect(Collectors.joining("\n"));
    }

    /** Withdraws the imports of these names, but for the other classes that this code and earlier code name. Returns how to undo that. */
    Runnable withdraw(List<String> names, String code) {
        List<String> withdrawn = standard.stream()
                .filter(imported -> names.stream()
                        .anyMatch(name -> !classesNamed(name, List.of(imported)).isEmpty()))
                .toList();
        List<String> kept = classNames(
                        code + "\n" + sources(earlier -> shell.status(earlier).isActive()))
                .filter(name -> !names.contains(name) && !isNamed(name))
                .flatMap(name -> classesNamed(name, withdrawn).stream()
                        .filter(qualified -> rivals(name).isEmpty()))
                .toList();
        exchange(withdrawn, kept);
        // An import without a star would clash with the class that has been declared since.
        return () -> exchange(
                kept,
                withdrawn.stream()
                        .filter(imported -> imported.endsWith("*") || !isNamed(imported.replaceFirst(".*\\.", "")))
                        .toList());
    }

    private void exchange(List<String> going, List<String> coming) {
        standard.removeAll(going);
        standard.addAll(coming);
        importStandard();
    }

    private static Stream<String> classNames(String code) {
        return CLASS_NAME.matcher(code).results().map(MatchResult::group).distinct();
    }

    private List<String> yieldingNames(String code) {
        return classNames(code).filter(this::yields).toList();
    }

    private boolean yields(String name) {
        return yieldsByName.computeIfAbsent(
                name,
                first -> !OF_FIRST_RELEASE.matcher(name).matches()
                        && !classesNamed(name, YIELDING).isEmpty());
    }

    private void settle(String name) {
        List<String> rivals = rivals(name);
        if (rivals.size() == 1 && !rivals.equals(classesNamed(name, YIELDING)) && !isNamed(name)) {
            String byName = "import " + rivals.get(0) + ";";
            makeRoomFor(byName);
            shell.eval(byName);
        }
    }

    private List<String> rivals(String name) {
        return classesNamed(name, firmImports().toList());
    }

    /** Whether a declaration or an import without a star gives the name its meaning. */
    private boolean isNamed(String name) {
        return isDeclared(name) || firmImports().anyMatch(imported -> imported.endsWith("." + name));
    }

    private boolean isDeclared(String name) {
        return shell.types().anyMatch(type -> type.name().equals(name));
    }

    private Stream<String> firmImports() {
        return Stream.concat(FIRM.stream(), shell.imports().map(ImportSnippet::fullname));
    }

    /** The public classes of this name that the imports offer. */
    private List<String> classesNamed(String name, List<String> imports) {
        return imports.stream()
                .map(imported -> imported.replace("*", name))
                .filter(qualified -> qualified.endsWith("." + name))
                .distinct()
                .filter(qualified -> isPublicClass(qualified, loader))
                .toList();
    }

    /** A nested class is named as in source code. */
    static boolean isPublicClass(String qualified, ClassLoader loader) {
        Matcher outer = Pattern.compile("\\.[A-Z]").matcher(qualified);
        int nesting = outer.find() ? outer.end() : qualified.length();
        try {
            String binary = qualified.substring(0, nesting)
                    + qualified.substring(nesting).replace('.', '$');
            return Modifier.isPublic(Class.forName(binary, false, loader).getModifiers());
        } catch (ClassNotFoundException | LinkageError absent) {
            return false;
        }
    }

    /** Withdraws any other import of the name that this snippet declares or imports, and returns how to undo that. */
    Optional<Runnable> makeRoomFor(String snippet) {
        Matcher claim = CLAIM.matcher(snippet);
        if (!claim.lookingAt()) {
            return Optional.empty();
        }
        Predicate<String> clashes =
                name -> name.endsWith("." + claim.group(1)) && !claim.group().endsWith(name);
        List<String> withdrawn = standard.stream().filter(clashes).toList();
        if (standard.removeAll(withdrawn)) {
            importStandard();
        }
        List<ImportSnippet> earlier = shell.imports()
                .filter(other -> !other.isStatic() && clashes.test(other.fullname()))
                .toList();
        earlier.forEach(shell::drop);
        Runnable undo = () -> {
            if (standard.addAll(withdrawn)) {
                importStandard();
            }
            earlier.forEach(other -> shell.eval(other.source()));
        };
        return (withdrawn.isEmpty() && earlier.isEmpty()) ? Optional.empty() : Optional.of(undo);
    }
}
