package ilrlab.formula;

import ilrlab.elementary.Elementary;
import ilrlab.syntax.Expr;
import ilrlab.vector.Kernels;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A compiled expression: kernel calls, each of which goes over a whole tile before the next begins. */
final class TileProgram {
    private final Instruction[] code;
    private final int n;

    /** The register that holds each instruction's result. */
    private final int[] registerOf;

    private final int registerCount;

    TileProgram(List<Instruction> instructions, int n) {
        code = instructions.toArray(Instruction[]::new);
        this.n = n;
        registerOf = new int[code.length];
        registerCount = assignRegisters();
    }

    /** Reuses a register after the last use of its value, to stay in the L1 cache; no output overlaps an input. */
    private int assignRegisters() {
        int[] lastUse = new int[code.length];
        for (int at = 0; at < code.length; at++) {
            for (int operand : new int[] {code[at].a(), code[at].b()}) {
                if (operand != Instruction.NONE) {
                    lastUse[operand] = at;
                }
            }
        }
        BitSet taken = new BitSet();
        int count = 0;
        for (int at = 0; at < code.length; at++) {
            registerOf[at] = taken.nextClearBit(0);
            taken.set(registerOf[at]);
            count = Math.max(count, registerOf[at] + 1);
            for (int value : new int[] {code[at].a(), code[at].b()}) {
                if (value != Instruction.NONE && lastUse[value] == at) {
                    taken.clear(registerOf[value]);
                }
            }
        }
        return count;
    }

    List<Instruction> code() {
        return List.of(code);
    }

    int registerCount() {
        return registerCount;
    }

    /** Where it reads x, counted from its own row. */
    LongStream offsets() {
        return Arrays.stream(code)
                .filter(step -> step.op() == Op.LOAD && step.data() == null)
                .mapToLong(Instruction::place);
    }

    /** Writes rows from to from + length, counted from 0, to out at outAt. Component i is x[i - origin]. */
    void run(
            Kernels kernels,
            Registers registers,
            double[] uniforms,
            double[] x,
            int origin,
            int from,
            int length,
            double[] out,
            int outAt) {
        double[][] arrays = registers.arrays;
        int[] offsets = registers.offsets;
        for (int number = 0; number < code.length; number++) {
            Instruction step = code[number];
            int register = registerOf[number];
            boolean last = number == code.length - 1;
            double[] to = last ? out : registers.tiles;
            int toAt = last ? outAt : register * registers.tileLength;
            arrays[register] = to;
            offsets[register] = toAt;
            int aRegister = step.a() == Instruction.NONE ? register : registerOf[step.a()];
            int bRegister = step.b() == Instruction.NONE ? aRegister : registerOf[step.b()];
            double[] a = arrays[aRegister];
            double[] b = arrays[bRegister];
            int aAt = offsets[aRegister];
            int bAt = offsets[bRegister];
            double alpha = step.alpha();
            double shift = step.shift();
            switch (step.op()) {
                case FILL -> Arrays.fill(to, toAt, toAt + length, alpha);
                case UNIFORM -> Arrays.fill(to, toAt, toAt + length, uniforms[(int) step.place()]);
                case COUNT -> kernels.count(from + 1.0, to, toAt, length);
                case LOAD -> {
                    Expr.Data data = step.data();
                    load(
                            data == null ? x : data.values,
                            data == null ? origin : 0,
                            from + step.place(),
                            length,
                            registers,
                            register);
                }
                case AFFINE -> kernels.affine(alpha, a, aAt, shift, to, toAt, length);
                case COMBINE -> kernels.combine(alpha, a, aAt, step.beta(), b, bAt, shift, to, toAt, length);
                case MULTIPLY -> kernels.multiply(alpha, a, aAt, b, bAt, shift, to, toAt, length);
                case DIVIDE -> kernels.divide(alpha, a, aAt, b, bAt, shift, to, toAt, length);
                case DIVIDE_BY -> kernels.divideBy(alpha, a, aAt, step.beta(), shift, to, toAt, length);
                case MIN -> kernels.min(a, aAt, b, bAt, to, toAt, length);
                case MAX -> kernels.max(a, aAt, b, bAt, to, toAt, length);
                case ABS -> kernels.abs(a, aAt, to, toAt, length);
                case SQRT -> kernels.sqrt(a, aAt, to, toAt, length);
                case CALL ->
                    registers.function.apply(
                            Objects.requireNonNull(step.function()), alpha, a, aAt, b, bAt, shift, to, toAt, length);
                case STRICT_CALL -> oneByOne(Objects.requireNonNull(step.function()), a, aAt, b, bAt, to, toAt, length);
            }
        }
    }

    /** Makes the register a view of the source, or a copy padded with zeros where it would stick out of 0..n. */
    private void load(double[] source, int origin, long first, int length, Registers registers, int register) {
        if (first >= 0 && first + length <= n) {
            registers.arrays[register] = source;
            registers.offsets[register] = (int) first - origin;
            return;
        }
        int at = registers.offsets[register];
        Arrays.fill(registers.tiles, at, at + length, 0);
        long start = Math.max(first, 0);
        long end = Math.min(first + length, n);
        if (start < end) {
            System.arraycopy(
                    source, (int) start - origin, registers.tiles, at + (int) (start - first), (int) (end - start));
        }
    }

    private static void oneByOne(
            Elementary function, double[] a, int aAt, double[] b, int bAt, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j++) {
            out[outAt + j] = FirstEdition.apply(function, a[aAt + j], b[bAt + j]);
        }
    }

    /** Equal programs give equal results, so that a repeated sum is taken once. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TileProgram program && n == program.n && Arrays.equals(code, program.code);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(code);
    }
}
