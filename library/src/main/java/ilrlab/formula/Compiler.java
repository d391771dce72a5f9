package ilrlab.formula;

import static ilrlab.formula.Instruction.NONE;

import ilrlab.elementary.Elementary;
import ilrlab.syntax.Builtin;
import ilrlab.syntax.Expr;
import ilrlab.syntax.Position;
import ilrlab.text.InputException;
import ilrlab.vector.Edition;
import ilrlab.vector.Kernels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns one expression into a tile program. It folds constants, shares repeated terms and merges a constant factor
 * into the sum that follows it, but only where that leaves every bit as plain left-to-right evaluation gives it.
 */
final class Compiler {
    /** The row number that stands for "any row". */
    static final int EVERY_ROW = 0;

    /** Whole powers up to this are products; each multiplication may add half an ulp. */
    private static final int MAX_PRODUCT_POWER = 4;

    /** factor times the result of an instruction, or just factor. */
    private record Value(int instruction, double factor) {
        boolean isConstant() {
            return instruction == NONE;
        }

        Value negated() {
            return new Value(instruction, -factor);
        }
    }

    private final int n;

    private final int row;
    private final int edition = Edition.current();
    private final Prelude prelude;
    private final List<Instruction> code = new ArrayList<>();
    private final Map<Instruction, Integer> emitted = new HashMap<>();

    private Compiler(int row, Prelude prelude) {
        n = prelude.n;
        this.row = row;
        this.prelude = prelude;
    }

    /** Compiles for the given row, counted from 1, and adds the whole-vector passes that it needs to the prelude. */
    static TileProgram compile(Expr expr, int row, Prelude prelude) {
        return compile(expr, prelude.n, row, prelude);
    }

    static TileProgram compile(Expr expr, int length, int row, Prelude prelude) {
        Compiler compiler = new Compiler(row, prelude);
        int result = compiler.materialise(compiler.value(expr));
        List<Instruction> code = compiler.code;
        Op last = code.get(code.size() - 1).op();
        if (result != code.size() - 1 || last == Op.LOAD) {
            // The last instruction writes straight to the output, which a view cannot.
            code.add(Instruction.affine(1, result, Kernels.NO_SHIFT));
        }
        return new TileProgram(fuse(code), length);
    }

    /** Merges each affine step into the instruction before it, where nothing else needs that one's result. */
    private static List<Instruction> fuse(List<Instruction> code) {
        int[] uses = new int[code.size()];
        code.stream()
                .flatMapToInt(step -> IntStream.of(step.a(), step.b()))
                .filter(operand -> operand != NONE)
                .forEach(operand -> uses[operand]++);
        List<Instruction> fused = new ArrayList<>();
        int[] moved = new int[code.size()];
        for (int at = 0; at < code.size(); at++) {
            Instruction step = code.get(at);
            int a = step.a() == NONE ? NONE : moved[step.a()];
            if (a != NONE && uses[step.a()] == 1 && fused.get(a).canAbsorb(step)) {
                fused.set(a, fused.get(a).absorb(step));
                moved[at] = a;
            } else {
                moved[at] = fused.size();
                fused.add(step.withOperands(a, step.b() == NONE ? NONE : moved[step.b()]));
            }
        }
        return fused;
    }

    private Value value(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return constant(constant.value());
        }
        if (expr instanceof Expr.Index) {
            return row == EVERY_ROW ? emit(Instruction.of(Op.COUNT, NONE, NONE)) : constant(row);
        }
        if (expr instanceof Expr.Component component) {
            return component(component);
        }
        if (expr instanceof Expr.Negation negation) {
            return value(negation.operand()).negated();
        }
        if (expr instanceof Expr.Binary binary) {
            Value left = value(binary.left());
            Value right = value(binary.right());
            return switch (binary.operator()) {
                case '+' -> add(left, right);
                case '-' -> add(left, right.negated());
                case '*' -> multiply(left, right);
                case '/' -> divide(left, right);
                default -> power(left, right);
            };
        }
        if (expr instanceof Expr.Choice choice) {
            return choice(choice);
        }
        if (expr instanceof Expr.Condition condition) {
            return condition(condition.relation(), value(condition.left()), value(condition.right()));
        }
        if (expr instanceof Expr.Element element) {
            return computed(WholeVectors.compute(element.vector(), prelude), element.position());
        }
        if (expr instanceof Expr.Product || expr instanceof Expr.Projection) {
            return computed(WholeVectors.compute(expr, prelude), Position.I);
        }
        return expr instanceof Expr.Application application ? application(application) : constant(n);
    }

    private Value choice(Expr.Choice choice) {
        Expr.Condition condition = choice.condition();
        boolean asksIfPositive =
                condition.relation().equals(">") && condition.right().equals(new Expr.Constant(0, null));
        Value holds = value(asksIfPositive ? condition.left() : condition);
        if (holds.isConstant()) {
            return value(holds.factor() > 0 ? choice.then() : choice.otherwise());
        }
        Value then = call(Elementary.WHERE, holds, value(choice.then()));
        Value otherwise = value(choice.otherwise());
        return otherwise.equals(constant(-0.0)) ? then : add(then, call(Elementary.UNLESS, holds, otherwise));
    }

    /** Positive where it holds, and else 0. */
    private Value condition(String relation, Value a, Value b) {
        return switch (relation) {
            case "<" -> call(Elementary.BELOW, a, b);
            case ">" -> call(Elementary.BELOW, b, a);
            case "<=" -> call(Elementary.UPTO, a, b);
            case ">=" -> call(Elementary.UPTO, b, a);
            case "==" -> call(Elementary.EQUAL, a, b);
            case "!=" -> add(call(Elementary.EQUAL, a, b).negated(), constant(1));
            case "and" -> apply(Op.MIN, a, b);
            default -> add(a, b);
        };
    }

    private Value computed(Expr.Data vector, Position position) {
        return position.anchor() == Position.Anchor.I
                ? emit(Instruction.source(Op.LOAD, position.offset(), vector))
                : uniform(new Uniform.Component(vector, place(position, vector)));
    }

    /** A fixed place in the data, or else in x, counted from 0. */
    private int place(Position position, Expr.@Nullable Data data) {
        long place = position.resolve(row, n);
        int length = data == null ? n : data.values.length;
        if (place < 1 || place > length) {
            String name = data == null ? "x" : data.name.isEmpty() ? "a named vector's " : "$" + data.name;
            throw new InputException("The formula uses " + name + "[" + position + "], which does not exist "
                    + (length == n ? "for n = " + n + "; choose a larger n." : "among its " + length + " components."));
        }
        return (int) place - 1;
    }

    private Value component(Expr.Component component) {
        Position position = component.position();
        Expr.Data data = component.data();
        if (position.anchor() == Position.Anchor.I) {
            return emit(Instruction.source(Op.LOAD, position.offset(), data));
        }
        int place = place(position, data);
        if (data != null) {
            return constant(data.values[place]);
        }
        return row == EVERY_ROW
                ? uniform(new Uniform.Component(null, place))
                : emit(Instruction.source(Op.LOAD, place + 1L - row, null));
    }

    private Value application(Expr.Application application) {
        Builtin function = application.function();
        List<Expr> arguments = application.arguments();
        if (function.isTotal()) {
            return uniform(WholeVectors.sum(arguments.get(0), function == Builtin.MEAN, prelude));
        }
        Value result = value(arguments.get(0));

        if (function.elementary != null) {
            return call(function.elementary, result, arguments.size() > 1 ? value(arguments.get(1)) : result);
        }
        Op op = Op.valueOf(function.name());
        for (Expr argument : arguments.subList(1, arguments.size())) {
            result = apply(op, result, value(argument));
        }
        return arguments.size() > 1 ? result : apply(op, result);
    }

    private Value uniform(Uniform uniform) {
        return emit(Instruction.source(Op.UNIFORM, prelude.add(uniform), null));
    }

    private Value add(Value left, Value right) {
        if (left.isConstant()) {
            return right.isConstant() ? constant(left.factor() + right.factor()) : add(right, left);
        }
        return emit(
                right.isConstant()
                        ? Instruction.affine(left.factor(), left.instruction(), right.factor())
                        : Instruction.scaled(
                                Op.COMBINE, left.instruction(), right.instruction(), left.factor(), right.factor()));
    }

    private Value divide(Value left, Value right) {
        return right.isConstant() && !left.isConstant()
                ? emit(Instruction.scaled(Op.DIVIDE_BY, materialise(left), NONE, 1, right.factor()))
                : apply(Op.DIVIDE, left, right);
    }

    private Value multiply(Value left, Value right) {
        if (left.isConstant() == right.isConstant()) {
            return apply(Op.MULTIPLY, left, right);
        }
        double factor = left.isConstant() ? left.factor() : right.factor();
        Value term = left.isConstant() ? right : left;
        return Math.abs(term.factor()) == 1
                ? new Value(term.instruction(), factor * term.factor())
                : new Value(materialise(term), factor);
    }

    private Value power(Value base, Value exponent) {
        if (base.isConstant() && base.factor() == Math.E) {
            return call(Elementary.EXP, exponent, exponent);
        }
        double power = exponent.factor();
        if (exponent.isConstant() && power == 0.5) {
            return apply(Op.SQRT, base);
        }
        if (!exponent.isConstant() || power != Math.rint(power) || power == 0 || Math.abs(power) > MAX_PRODUCT_POWER) {
            return call(Elementary.POW, base, exponent);
        }
        Value product = base;
        for (int factors = 1; factors < Math.abs(power); factors++) {
            product = apply(Op.MULTIPLY, product, base);
        }
        return power > 0 ? product : apply(Op.DIVIDE, constant(1), product);
    }

    /** A function of one argument is given it twice. */
    private Value call(Elementary function, Value a, Value b) {
        boolean strict = edition == Edition.FIRST && FirstEdition.differsIn(function);
        if (a.isConstant() && b.isConstant()) {
            return constant(
                    strict
                            ? FirstEdition.apply(function, a.factor(), b.factor())
                            : function.apply(a.factor(), b.factor()));
        }
        return emit(Instruction.call(
                strict ? Op.STRICT_CALL : Op.CALL,
                function,
                materialise(a),
                function.arity() == 1 ? NONE : materialise(b)));
    }

    private Value apply(Op op, Value operand) {
        return operand.isConstant()
                ? constant(op.apply(operand.factor(), 0))
                : emit(Instruction.of(op, materialise(operand), NONE));
    }

    private Value apply(Op op, Value left, Value right) {
        return left.isConstant() && right.isConstant()
                ? constant(op.apply(left.factor(), right.factor()))
                : emit(Instruction.of(op, materialise(left), materialise(right)));
    }

    /** The number of an instruction whose result is the value. */
    private int materialise(Value value) {
        if (!value.isConstant() && value.factor() == 1) {
            return value.instruction();
        }

        Op op = value.isConstant() ? Op.FILL : Op.AFFINE;
        return emit(Instruction.scaled(op, value.instruction(), NONE, value.factor(), 1))
                .instruction();
    }

    private Value emit(Instruction instruction) {
        int number = emitted.computeIfAbsent(instruction, added -> {
            code.add(added);
            return code.size() - 1;
        });
        return new Value(number, 1);
    }

    private static Value constant(double value) {
        return new Value(NONE, value);
    }
}
