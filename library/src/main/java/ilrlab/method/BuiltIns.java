package ilrlab.method;

import ilrlab.method.text.MethodText;
import ilrlab.text.Variables;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The methods that ILR Lab ships. Most are texts, each in a resource of its name, which is read when first asked for. */
final class BuiltIns {
    /** The library and the published tables know these by name. */
    static final List<String> OF_FIRST_EDITION = List.of(
            "ilr",
            "auto",
            "wf",
            "mrmil",
            "vrmilp",
            "dfprpmhs",
            "pdy",
            "jkl",
            "hg",
            "residual",
            "fr",
            "prp",
            "hs",
            "dy",
            "ls",
            "cd",
            "rmil");

    private static final List<String> OF_THE_FIELD = List.of(
            "hcgpm",
            "ihcgpm",
            "sttdfpm",
            "isttdfpm",
            "ahdfpm",
            "cgdfp",
            "mopcg",
            "gmopcgm",
            "dk",
            "gaohe",
            "istcp",
            "hadfpm",
            "mittcgp",
            "irt2cgpm");

    static final List<String> BASELINES =
            List.of("spectral", "extragradient", "tseng", "golden", "dfsane", "anderson", "newtonkrylov", "nesterov");

    static final List<String> NAMES = Stream.of(OF_FIRST_EDITION, OF_THE_FIELD, BASELINES)
            .flatMap(List::stream)
            .toList();

    private static final Map<String, Method> MADE = new HashMap<>();

    private BuiltIns() {}

    static synchronized Method named(String name) {
        Method method = MADE.get(name);
        if (method == null) {
            method = name.equals("auto") ? auto() : Baselines.named(name).orElseGet(() -> read(name));
            method = method.from(MethodDescriptions.builtIn(name, method.text()));
            MADE.put(name, method);
        }
        return method;
    }

    static Method compile(String name, String text, Variables variables) {
        Map<String, Double> used = new HashMap<>();
        Variables noting = variable -> {
            Object value = variables.value(variable);
            if (value instanceof Number number) {
                used.put(variable, number.doubleValue());
            }
            return value;
        };
        Method method = MethodText.compile(name, text, noting, () -> named("ilr"));
        return method.from(MethodDescriptions.typed(text, used));
    }

    private static Method read(String name) {
        try (InputStream in = Objects.requireNonNull(BuiltIns.class.getResourceAsStream(name + ".method"), name)) {
            return compile(name, new String(in.readAllBytes(), StandardCharsets.UTF_8), Variables.NONE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Accelerated spectral steps while they set records, and a projection step along ILR's direction when they do not. */
    private static Method auto() {
        return named("ilr")
                .renamed("auto")
                .defaults(LineSearch.RELATIVE, 0.5, 0.1, 1.4)
                .change(parts -> parts.loop = Loop.ACCELERATED)
                .typed("", List.of())
                .described(
                        "x^+ = P\\left[x - \\tau F - \\sum_j c_j (s_j - \\tau y_j)\\right],"
                                + "\\quad c = \\arg\\min \\left\\|F - \\sum_j c_j y_j\\right\\|,"
                                + "\\quad \\text{else a projection step}",
                        "ILR Lab");
    }
}
