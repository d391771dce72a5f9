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

/** What cells need not import, and the rule that the latest meaning of a name wins, where Java would refuse both. */
final class Imports {
    private static final List<String> STANDARD = List.of(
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
            "tech.tablesaw.plotly.traces.*",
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

    /**
     * The rest of JShell's own, and such as {@code Matrix} and {@code Lasso}, which many libraries and notebooks have too. Their names give way to
     * those of any other package that is imported.
     */
    private static final List<String> YIELDING = List.of(
            "java.math.*",
            "java.net.*",
            "java.util.concurrent.*",
            "java.util.prefs.*",
            "java.util.regex.*",
            "ilrlab.matrix.*",
            "ilrlab.inverse.*");

    private static final Pattern CLASS_NAME = Pattern.compile("(?<![\\w.])[A-Z]\\w++");

    private static final Pattern TYPE = Pattern.compile("\\b(?:class|record|enum|interface)\\s++([A-Z]\\w++)");

    private static final Pattern CLAIM =
            Pattern.compile("(?:\\s++|//.*+|/\\*(?s:.*?)\\*/|@\\w++|public|private|static|final|abstract|sealed)*+"
                    + "(?:(?:class|record|enum|interface)\\s++|import\\s++(?:\\w++\\.)++)(\\w++)(?!\\.)");

    private final JShell shell;
    private final ClassLoader loader;
    private final List<String> standard = new ArrayList<>(STANDARD);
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
     * Code may use a class above its declaration, and must not get the JDK's {@code Flow} for its own. So such a name's
     * package is withdrawn, but for the other classes that the code names. Returns how to bring it back.
     */
    Optional<Runnable> awaitClassesOf(String code) {
        List<String> awaited = TYPE.matcher(code)
                .results()
                .filter(type -> yields(type.group(1))
                        && yieldingNames(code.substring(0, type.start())).contains(type.group(1))
                        && !isDeclared(type.group(1)))
                .map(type -> type.group(1))
                .toList();
        if (awaited.isEmpty()) {
            return Optional.empty();
        }
        List<String> withdrawn = awaited.stream()
                .flatMap(name -> classesNamed(name, YIELDING).stream())
                .map(qualified -> qualified.replaceFirst("\\w+$", "*"))
                .distinct()
                .toList();
        List<String> kept = yieldingNames(code).stream()
                .filter(name -> !awaited.contains(name)
                        && !isNamed(name)
                        && rivals(name).isEmpty())
                .flatMap(name -> classesNamed(name, withdrawn).stream())
                .toList();
        exchange(withdrawn, kept);
        return Optional.of(() -> exchange(kept, withdrawn));
    }

    private void exchange(List<String> going, List<String> coming) {
        standard.removeAll(going);
        standard.addAll(coming);
        importStandard();
    }

    private List<String> yieldingNames(String code) {
        return CLASS_NAME
                .matcher(code)
                .results()
                .map(MatchResult::group)
                .distinct()
                .filter(this::yields)
                .toList();
    }

    private boolean yields(String name) {
        return yieldsByName.computeIfAbsent(
                name, first -> !classesNamed(name, YIELDING).isEmpty());
    }

    private void settle(String name) {
        List<String> rivals = rivals(name);
        if (rivals.size() == 1 && !rivals.equals(classesNamed(name, YIELDING)) && !isNamed(name)) {
            shell.eval("import " + rivals.get(0) + ";");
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
        return Stream.concat(STANDARD.stream(), shell.imports().map(ImportSnippet::fullname));
    }

    /** The public classes of this name that the imports with a star offer. */
    private List<String> classesNamed(String name, List<String> imports) {
        return imports.stream()
                .filter(imported -> imported.endsWith(".*"))
                .map(imported -> imported.replace("*", name))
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
