package ilrlab.syntax;

import ilrlab.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a parsed formula as LaTeX, with only the brackets that it needs. */
public final class Latex {
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;
    private static final int ATOM = 4;

    private static final Set<String> GREEK = Set.of(
            "alpha",
            "beta",
            "gamma",
            "delta",
            "epsilon",
            "eta",
            "theta",
            "kappa",
            "lambda",
            "mu",
            "nu",
            "rho",
            "sigma",
            "tau",
            "phi",
            "omega",
            "zeta",
            "xi",
            "chi",
            "psi",
            "pi",
            "varphi",
            "vartheta",
            "varpi",
            "varrho",
            "varepsilon",
            "ell",
            "perp");
    private static final Pattern SUBSCRIPTED = Pattern.compile("([A-Za-z]++)(?:_([A-Za-z\\d]++)|(\\d++))");

    /** How a formula's x is written. */
    public enum Form {
        COMPONENTS,
        GRID,
        VECTORS
    }

    /** The place that i stands for. */
    private final Position row;

    private final Form form;
    private final Predicate<Expr> isVector;
    private final Predicate<Expr> ofVectors;

    private Latex(Position row, Form form, Predicate<Expr> isVector, Predicate<Expr> ofVectors) {
        this.row = row;
        this.form = form;
        this.isVector = isVector;
        this.ofVectors = ofVectors;
    }

    /** An expression of a method. A vector's norm has double bars. */
    public static String of(Expr expr, Predicate<Expr> isVector) {
        return new Latex(Position.I, Form.VECTORS, isVector, product -> false).write(expr);
    }

    /** An expression of a formula, in this row. {@code ofVectors} tells the names, norms and elementwise products that are of vectors. */
    public static String of(Expr expr, Position row, Form form, Predicate<Expr> ofVectors) {
        return new Latex(row, form, any -> false, ofVectors).write(expr);
    }

    /** A name of vector algebra: beta1 and beta_k get a subscript. */
    public static String name(String name) {
        Matcher accented = Pattern.compile("([A-Za-z]++)_(bar|hat|tilde)(.*)").matcher(name);
        if (accented.matches()) {
            return "\\" + accented.group(2) + "{" + name(accented.group(1) + accented.group(3)) + "}";
        }
        Matcher parts = SUBSCRIPTED.matcher(name);
        if (parts.matches()) {
            return name(parts.group(1)) + "_{" + name(Objects.requireNonNullElse(parts.group(2), parts.group(3))) + "}";
        }
        return name.matches("[A-Za-z]|\\d+") ? name : name.equals("Fz") ? "F(z)" : symbol(name);
    }

    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "\\mathrm{NaN}" : value > 0 ? "\\infty" : "-\\infty";
        }
        return Numbers.exact(value).replaceFirst("e(.*)", " \\\\cdot 10^{$1}").replaceFirst("^(-?)1 \\\\cdot ", "$1");
    }

    /** The name of a Java variable, which must not look like one of a formula's own. */
    public static String symbol(String name) {
        if (GREEK.contains(name)) {
            return "\\" + name;
        }
        return name.length() == 1 && !"xine_".contains(name) ? name : "\\mathit{" + name.replace("_", "\\_") + "}";
    }

    private String write(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            String name = constant.name();
            if (name == null || name.equals("inf")) {
                return number(constant.value());
            }
            return name.startsWith("$") ? symbol(name.substring(1)) : name.equals("pi") ? "\\pi" : "e";
        }
        if (expr instanceof Expr.Component component) {
            return subscripted(component.data() == null ? "x" : symbol(component.data().name), component.position());
        }
        if (expr instanceof Expr.Negation negation) {
            return "-" + write(negation.operand(), PRODUCT);
        }
        if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        }
        if (expr instanceof Expr.Application application) {
            return application(application.function(), application.arguments());
        }
        return expr instanceof Expr.Index ? "i" : expr instanceof Expr.Size ? "n" : ofSystem(expr);
    }

    private String subscripted(String vector, Position at) {
        if (at.equals(Position.I) && row.equals(Position.I) && form != Form.COMPONENTS) {
            return form == Form.GRID ? vector + "_{i,j}" : vector;
        }
        return vector + "_{"
                + (at.anchor() == Position.Anchor.I ? new Position(row.anchor(), row.offset() + at.offset()) : at)
                + "}";
    }

    private String ofSystem(Expr expr) {
        Latex whole = new Latex(Position.I, Form.VECTORS, isVector, ofVectors);
        if (expr instanceof Expr.Unknown unknown) {
            return name(unknown.name());
        } else if (expr instanceof Expr.Local local) {
            return form == Form.VECTORS || !ofVectors.test(local)
                    ? name(local.name())
                    : subscripted(braced(local.name()), Position.I);
        } else if (expr instanceof Expr.Element element) {
            return subscripted("{" + whole.write(element.vector()) + "}", element.position());
        } else if (expr instanceof Expr.Cell cell) {
            return whole.write(cell.vector()).replaceFirst(".*_.*", "{$0}") + "_{" + cell.row() + ","
                    + cell.column().toString().replace('i', 'j') + "}";
        } else if (expr instanceof Expr.Table table) {
            return symbol(table.name());
        } else if (expr instanceof Expr.Transpose transpose) {
            return whole.write(transpose.operand(), ATOM) + "^\\top";
        } else if (expr instanceof Expr.Projection projection) {
            return "P_\\Omega" + bracket(whole.write(projection.operand()));
        } else if (expr instanceof Expr.Extent extent) {
            return extent.ofColumns() ? "\\mathrm{cols}" : "\\mathrm{rows}";
        }
        return expr instanceof Expr.Column ? "j" : vectorAlgebra(expr);
    }

    private static String braced(String name) {
        return "{" + name(name) + "}";
    }

    private String total(Builtin function, Expr terms) {
        Latex inner = new Latex(Position.I, form, isVector, ofVectors);
        if (form == Form.VECTORS) {
            return operator(function) + bracket(inner.write(terms));
        }
        return (function == Builtin.MEAN ? "\\frac{1}{n}" : "")
                + (form == Form.GRID ? "\\sum_{i,j} " : "\\sum_{i=1}^{n} ")
                + inner.write(terms, PRODUCT);
    }

    private String vectorAlgebra(Expr expr) {
        if (expr instanceof Expr.Inner inner) {
            return write(inner.left(), ATOM) + "^\\top " + write(inner.right(), ATOM);
        }
        if (expr instanceof Expr.Norm norm) {
            String bar = isVector.test(norm.operand()) || ofVectors.test(norm) ? "\\|" : "|";
            return norm.operand() instanceof Expr.Name
                    ? bar + write(norm.operand()) + bar
                    : "\\left" + bar + write(norm.operand()) + "\\right" + bar;
        }
        if (expr instanceof Expr.Condition condition) {
            return condition(condition);
        }
        if (expr instanceof Expr.Choice choice) {
            List<String> cases = new ArrayList<>();
            Expr rest = choice;
            while (rest instanceof Expr.Choice next) {
                cases.add(write(next.then()) + " & \\text{if } " + write(next.condition()));
                rest = next.otherwise();
            }
            cases.add(write(rest) + " & \\text{otherwise}");
            return "\\begin{cases}" + String.join(" \\\\ ", cases) + "\\end{cases}";
        }
        return name(((Expr.Name) expr).text());
    }

    private String condition(Expr.Condition condition) {
        String relation = switch (condition.relation()) {
            case "<" -> "\\lt";
            case ">" -> "\\gt";
            case "<=" -> "\\le";
            case ">=" -> "\\ge";
            case "==" -> "=";
            case "!=" -> "\\ne";
            default -> "\\text{ " + condition.relation() + " }";
        };
        Function<Expr, String> side = part -> part instanceof Expr.Condition inner
                        && inner.relation().equals("or")
                        && condition.relation().equals("and")
                ? bracket(write(part))
                : write(part);
        return side.apply(condition.left()) + " " + relation + " " + side.apply(condition.right());
    }

    private String binary(Expr.Binary binary) {
        char operator = binary.operator();
        Expr left = binary.left();
        Expr right = binary.right();
        return switch (operator) {
            case '+', '-' -> write(left) + " " + operator + " " + write(right, PRODUCT);
            case '/' -> "\\frac{" + write(left) + "}{" + write(right) + "}";
            case '^' -> write(left, ATOM) + "^{" + write(right) + "}";
            default -> {
                // F'd y would read as F'(d y).
                String second = write(right, PRODUCT);
                if (isVector.test(left) && isVector.test(right)) {
                    yield write(left, PRODUCT) + "^\\top " + write(right, ATOM);
                }
                if (form == Form.VECTORS && ofVectors.test(binary)) {
                    yield write(left, PRODUCT) + " \\odot " + write(right, POWER);
                }
                if (endsWithInner(left) && isVector.test(right)) {
                    yield bracket(write(left)) + "\\," + second;
                }
                boolean needsDot = Character.isDigit(second.charAt(0)) || second.startsWith("\\frac");
                yield (startsWithSign(left) ? write(left) : write(left, PRODUCT))
                        + (needsDot ? " \\cdot " : "\\,")
                        + second;
            }
        };
    }

    private String application(Builtin function, List<Expr> arguments) {
        Expr first = arguments.get(0);
        return switch (function) {
            case EXP -> fitsExponent(first) ? "e^{" + write(first) + "}" : "\\exp" + bracket(write(first));
            case SQRT -> "\\sqrt{" + write(first) + "}";
            case ABS -> "\\left|" + write(first) + "\\right|";
            case SUM, MEAN -> total(function, first);
            case CBRT -> "\\sqrt[3]{" + write(first) + "}";
            case FLOOR, CEIL ->
                "\\left\\l" + function.spelling() + " " + write(first) + "\\right\\r" + function.spelling() + "{}";
            default ->
                operator(function) + bracket(arguments.stream().map(this::write).collect(Collectors.joining(", ")));
        };
    }

    private static String operator(Builtin function) {
        String name = function.spelling();
        return switch (function) {
            case LOG, SIN, COS, TAN, SINH, COSH, TANH, MIN, MAX -> "\\" + name;
            case ASIN, ACOS, ATAN -> "\\arc" + name.substring(1);
            case LOG2, LOG10 -> "\\log_{" + name.substring("log".length()) + "}";
            default -> "\\operatorname{" + name + "}";
        };
    }

    private static boolean fitsExponent(Expr expr) {
        return expr instanceof Expr.Local
                || (!(expr instanceof Expr.Application)
                        && !(expr instanceof Expr.Binary binary && binary.operator() == '/')
                        && expr.children().stream().allMatch(Latex::fitsExponent));
    }

    private String write(Expr expr, int neededBinding) {
        return binding(expr) < neededBinding ? bracket(write(expr)) : write(expr);
    }

    private static int binding(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return switch (binary.operator()) {
                case '+', '-' -> SUM;
                case '*' -> startsWithSign(binary) ? SUM : PRODUCT;
                case '/' -> PRODUCT;
                default -> POWER;
            };
        }
        if (expr instanceof Expr.Application application) {
            return switch (application.function()) {
                case SUM, MEAN -> SUM;
                case SQRT, ABS -> ATOM;
                default -> POWER;
            };
        }
        if (expr instanceof Expr.Constant constant && constant.name() == null) {
            return Numbers.exact(constant.value()).contains("e") ? PRODUCT : ATOM;
        }
        if (expr instanceof Expr.Inner) {
            return PRODUCT;
        }
        if (expr instanceof Expr.Transpose || expr instanceof Expr.Projection) {
            return POWER;
        }
        return expr instanceof Expr.Negation || expr instanceof Expr.Choice ? SUM : ATOM;
    }

    private static boolean endsWithInner(Expr expr) {
        return expr instanceof Expr.Inner
                || (expr instanceof Expr.Binary product && product.operator() == '*' && endsWithInner(product.right()));
    }

    private static boolean startsWithSign(Expr expr) {
        return expr instanceof Expr.Negation
                || (expr instanceof Expr.Binary product && product.operator() == '*' && startsWithSign(product.left()));
    }

    private static String bracket(String inside) {
        return "\\left(" + inside + "\\right)";
    }
}
