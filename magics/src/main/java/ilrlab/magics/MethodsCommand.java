package ilrlab.magics;

import static ilrlab.display.Listing.column;

import ilrlab.display.Listing;
import ilrlab.display.Listing.Kind;
import ilrlab.method.Loop;
import ilrlab.method.Method;
import ilrlab.method.Methods;
import ilrlab.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code %methods} and {@code ilr methods}. */
@Command(description = "List the methods, with their directions, parameters and sources.")
final class MethodsCommand implements Magic {
    @Parameters(paramLabel = "METHOD", description = "Show only these.")
    private List<String> names = new ArrayList<>();

    @Override
    public Catalogue run(Host host) {
        Arguments arguments = new Arguments(host.variables());
        List<Method> methods = names.isEmpty()
                ? Methods.all()
                : names.stream()
                        .flatMap(name -> arguments.methods(name).stream())
                        .toList();
        String markdown = methods.stream()
                .map(MethodsCommand::entry)
                .collect(Collectors.joining(
                        "\n\n",
                        "Here $F = F(x_k)$, $G = F(x_{k-1})$, $d = d_{k-1}$, $y = F - G$ and $s = x_k - x_{k-1}$.\n\n",
                        ""));
        Catalogue catalogue = new Catalogue(
                markdown,
                new Listing(
                        "Methods",
                        methods.size(),
                        List.of(
                                column("method", Kind.TEXT, methods, Method::name),
                                        column("direction", Kind.TEXT, methods, Method::latex),
                                column("parameters", Kind.TEXT, methods, MethodsCommand::parameters),
                                        column("source", Kind.TEXT, methods, Method::source)),
                        List.of()));
        host.display(catalogue);
        return catalogue;
    }

    private static String entry(Method method) {
        // Each clause is maths of its own, so that a long formula can wrap.
        String latex = (method.loop() == Loop.ACCELERATED ? "" : "d_k = ") + method.latex();
        String maths = Arrays.stream(latex.split(",\\\\quad ", -1))
                .map(clause -> "$\\displaystyle " + clause + "$")
                .collect(Collectors.joining(", "));
        return "**`" + method.name() + "`**" + (method.source().isEmpty() ? "" : " (" + method.source() + ")") + ": `"
                + parameters(method) + "`" + (method.latex().isEmpty() ? "" : "\n\n> " + maths);
    }

    private static String parameters(Method method) {
        return method.values().entrySet().stream()
                .map(parameter -> parameter.getKey() + "=" + Numbers.exact(parameter.getValue()))
                .collect(Collectors.joining(", ", "", ", search=" + method.search()));
    }
}
