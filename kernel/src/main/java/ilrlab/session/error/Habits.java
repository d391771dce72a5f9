package ilrlab.session.error;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The way to do here what people are used to from JShell, IPython, Python and MATLAB. Only failed code is judged. */
public final class Habits {
    private record Habit(Pattern form, String advice) {
        Habit(String form, String advice) {
            this(Pattern.compile(form), advice);
        }
    }

    private static final String SHELL =
            "A cell has no shell. Run a program with new ProcessBuilder(\"ls\", \"-l\").inheritIO().start().waitFor().";
    private static final String LIBRARY =
            "Add a Java library with %maven GROUP:ARTIFACT:VERSION, or a jar with %classpath PATH.";
    private static final String WHO = "%who lists the variables, methods and types.";
    private static final String LOAD = "%load FILE runs a script, a .java file or a notebook in this session.";
    private static final String HELP = "%help lists the magics, and %help NAME explains one, or a Java name.";
    private static final String RESET = "Declare a name again to replace it, or restart the kernel to forget them all.";
    private static final String HISTORY =
            "The notebook is the record of a session. In the console, the up arrow brings back earlier cells.";
    private static final String FOLDER = "The working folder is Path.of(\"\").toAbsolutePath(), and cannot change."
            + " Files.list(Path.of(\".\")).toList() lists it.";

    /** For a whole line. The first that fits is told. */
    private static final List<Habit> OF_LINES = List.of(
            new Habit("/(vars?|methods?|types?|list|l|v)\\b.*|whos?", WHO),
            new Habit("/(open|o)\\b.*", LOAD),
            new Habit("/(env|classpath)\\b.*|!?\\h*(pip3?|conda|mvn)\\h+\\w.*|@file:.*", LIBRARY),
            new Habit("/(reset|reload|drop)\\b.*|(del|clear)\\h+\\w+;?", RESET),
            new Habit("/(history|save|edit)\\b.*|/!|/-?\\d+", HISTORY),
            new Habit(
                    "/imports?\\b.*",
                    "The library and JShell's usual packages are imported. Import any other as in Java."),
            new Habit(
                    "/(exit|quit)\\b.*|(exit|quit)(\\(\\d*\\))?;?",
                    "System.exit(0) ends a script or the console. In Jupyter, shut the kernel down from the menu."),
            new Habit("/[a-z?].*", "JShell's commands do not work here. " + HELP),
            new Habit("help(\\(.*)?", HELP),
            new Habit("(ls|!?pwd|!?cd)(\\h+[-\\w./~]+)*", FOLDER),
            new Habit("(\\w+\\h*=\\h*)?![\\w./-]+(\\h.*)?", SHELL),
            new Habit(
                    "package\\h.*",
                    "A cell belongs to no package. Leave this line out, or run the file with %load FILE."),
            new Habit(
                    "from\\h+[\\w.]+\\h+import\\h.*|import\\h+([\\w.]+\\h+as\\h.*|\\w+;?)",
                    "Cells are Java, where an import reads: import java.time.*; " + LIBRARY),
            new Habit("#.*|%\\h.*", "In Java a comment starts with //."),
            new Habit(
                    "(def|function)\\h.*|.*\\blambda\\h+\\w+.*:.*|.*=\\h*@\\(.*",
                    "In Java a function reads double f(double x) { return x * x; } or DoubleUnaryOperator f = x -> x * x;"),
            new Habit("for\\h+\\w+\\h*(in\\b|=).*", "In Java a loop reads for (int k = 0; k < n; k++) { ... }."),
            new Habit(
                    "(if|elif|while)\\h.*:", "In Java a condition goes in brackets: if (x > 0) { ... } else { ... }."),
            new Habit("[^\"]*[\\w)]\\h*\\*\\*\\h*[-\\w(].*", "In Java a power is StrictMath.pow(a, b)."),
            new Habit("([^\"=]*=\\h*)?\\[.*];?", "In Java an array reads double[] a = {1, 2, 3};"),
            new Habit("[^\"']*'[^\"'\\\\]{2,}'.*", "In Java a string takes double quotes."));

    /** For a variable or a method that is not declared. */
    private static final List<Habit> OF_NAMES = List.of(
            new Habit(
                    "println|print|disp|puts",
                    "Print with System.out.println(...), or show a value with display(...)."),
            new Habit("printf|fprintf", "Print with System.out.printf(...)."),
            new Habit("len|length|numel", "An array has a.length, a list a.size(), and a string a.length()."),
            new Habit("range", "IntStream.range(0, n) counts from 0 to n - 1."),
            new Habit("True|False|None", "Java writes true, false and null."));

    /** For a magic that is not ours. */
    private static final List<Habit> OF_MAGICS = List.of(
            new Habit("timeit|prun", "%time CODE times one run, and %%time a cell. %profile compares methods."),
            new Habit("run|open", LOAD),
            new Habit("vars|who_ls", WHO),
            new Habit("lsmagic|magic|quickref|pinfo|pdoc", HELP),
            new Habit("pip|conda|jars?|use|dependency|loadFromPOM|mavenRepo|addMavenDependency|load_ext", LIBRARY),
            new Habit("bash|sh|shell|system|sx|script|cmd", SHELL),
            new Habit("ls|pwd|cd", FOLDER),
            new Habit("reset|xdel", RESET),
            new Habit("history|hist|save", HISTORY),
            new Habit(
                    "matplotlib|pylab",
                    "Charts need no setup: Chart.of(\"Title\", \"x\", \"y\").line(\"name\", values)."),
            new Habit("writefile|file", "Write a file with Files.writeString(Path.of(\"a.txt\"), text)."),
            new Habit("html|markdown|latex", "html(text), markdown(text) and latex(text) are shown as such."),
            new Habit("env", "System.getenv(NAME) reads the environment. %env-report lists versions and settings."));

    private Habits() {}

    public static Optional<String> ofLine(String line) {
        return first(OF_LINES, line.strip());
    }

    public static Optional<String> ofName(String name) {
        return first(OF_NAMES, name);
    }

    public static Optional<String> ofMagic(String name) {
        return first(OF_MAGICS, name);
    }

    private static Optional<String> first(List<Habit> habits, String text) {
        return habits.stream()
                .filter(habit -> habit.form().matcher(text).matches())
                .map(Habit::advice)
                .findFirst();
    }
}
