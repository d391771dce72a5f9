package ilrlab.loop;

import static ilrlab.loop.VectorCode.DOUBLES;
import static ilrlab.loop.VectorCode.LONGS;

import ilrlab.loop.Graph.Node;
import ilrlab.loop.Graph.Op;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes one piece of a plan as a class. */
final class Emitter {

    static final String NAME = "ilrlab/loop/Generated";

    // The parameters of Piece.run, and the two counters.
    private static final int ARRAYS = 1;
    private static final int OFFSETS = 2;
    private static final int NUMBERS = 3;
    private static final int AT = 4;
    private static final int LENGTH = 5;
    private static final int SUMS = 6;
    private static final int SCRATCH = 7;
    private static final int CHECKS = 8;
    private static final int LANE = 9;
    private static final int ELEMENT = 10;

    private final Plan plan;
    private final List<Integer> piece;
    private final Lanes lanes;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final MethodVisitor code;
    private final VectorCode vector;

    /** The local variables: of each node's value, of each array and after it its first index, and of each sum. */
    private final Map<Integer, Integer> values = new HashMap<>();

    private final Map<Integer, Integer> arrays = new HashMap<>();
    private final Map<Integer, Integer> sums = new TreeMap<>();
    private final Set<Integer> constants = new TreeSet<>();
    private int checks;
    private int firstIndex;
    private int locals = ELEMENT + 1;

    Emitter(Plan plan, List<Integer> piece, Lanes lanes) {
        this.plan = plan;
        this.piece = piece;
        this.lanes = lanes;
        writer.visit(
                Opcodes.V17, Opcodes.ACC_FINAL, NAME, null, "java/lang/Object", new String[] {"ilrlab/loop/Loop$Piece"
                });
        code = writer.visitMethod(Opcodes.ACC_PUBLIC, "run", "([[D[I[DII[D[D[J)V", null, null);
        vector = new VectorCode(code, lanes);
    }

    Loop.Piece define() {
        Padding.write(code);
        Label work = new Label();
        code.visitVarInsn(Opcodes.ILOAD, LENGTH);
        code.visitJumpInsn(Opcodes.IFGT, work);
        code.visitInsn(Opcodes.RETURN);
        code.visitLabel(work);
        piece.forEach(this::prepare);
        // Partial sum l takes the elements l, l + 8, ..., so narrow vectors go over the tile once for each group of
        // lanes.
        boolean inGroups = !sums.isEmpty() && lanes.width() < Lanes.OF_A_SUM;
        code.visitInsn(Opcodes.ICONST_0);
        code.visitVarInsn(Opcodes.ISTORE, LANE);
        Label group = new Label();
        code.visitLabel(group);
        loop(sums.isEmpty() ? lanes.width() : Lanes.OF_A_SUM);
        if (inGroups) {
            code.visitIincInsn(LANE, lanes.width());
            code.visitVarInsn(Opcodes.ILOAD, LANE);
            code.visitLdcInsn(Lanes.OF_A_SUM);
            code.visitJumpInsn(Opcodes.IF_ICMPLT, group);
        }
        end(code);
        writeInitialisers();
        try {
            return (Loop.Piece) MethodHandles.lookup()
                    .defineHiddenClass(writer.toByteArray(), true)
                    .lookupClass()
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Fetches, before the loop, what stays the same within it. */
    private void prepare(int place) {
        Node node = plan.nodes.get(place);
        switch (node.op) {
            case STORE -> fetchArray((int) node.number);
            case SUM -> sums.putIfAbsent((int) node.number, locals++);
            case CHECK -> checks = checks == 0 ? locals++ : checks;
            default -> {}
        }
        for (int operand : node.operands) {
            Node input = plan.nodes.get(operand);
            if (input.op == Op.LOAD) {
                fetchArray((int) input.number);
            } else if (input.op == Op.NUMBER && !values.containsKey(operand)) {
                vector.species(DOUBLES);
                element(NUMBERS, (int) input.number, Opcodes.DALOAD);
                vector.broadcast(DOUBLES);
                keep(operand);
            } else if (input.op == Op.INDEX && firstIndex == 0) {
                vector.species(DOUBLES);
                sum(AT, 1);
                code.visitInsn(Opcodes.I2D);
                vector.broadcast(DOUBLES);
                firstIndex = locals++;
                code.visitVarInsn(Opcodes.ASTORE, firstIndex);
            } else if (plan.stored.containsKey(operand) && operand < piece.get(0)) {
                fetchArray(plan.stored.get(operand));
            }
        }
    }

    private void fetchArray(int number) {
        if (arrays.putIfAbsent(number, locals) == null) {
            element(ARRAYS, number, Opcodes.AALOAD);
            code.visitVarInsn(Opcodes.ASTORE, locals++);
            element(OFFSETS, number, Opcodes.IALOAD);
            code.visitVarInsn(Opcodes.ILOAD, AT);
            code.visitInsn(Opcodes.IADD);
            code.visitVarInsn(Opcodes.ISTORE, locals++);
        }
    }

    private void loop(int stride) {
        sums.forEach((number, local) -> {
            vector.species(DOUBLES);
            sumAddress(number);
            vector.load(DOUBLES);
            code.visitVarInsn(Opcodes.ASTORE, local);
        });
        if (checks != 0) {
            vector.species(LONGS);
            checksAddress();
            vector.load(LONGS);
            code.visitVarInsn(Opcodes.ASTORE, checks);
        }
        code.visitVarInsn(Opcodes.ILOAD, LANE);
        code.visitVarInsn(Opcodes.ISTORE, ELEMENT);
        Label test = new Label();
        Label done = new Label();
        code.visitLabel(test);
        code.visitVarInsn(Opcodes.ILOAD, ELEMENT);
        code.visitVarInsn(Opcodes.ILOAD, LENGTH);
        code.visitJumpInsn(Opcodes.IF_ICMPGE, done);
        piece.forEach(this::operate);
        code.visitIincInsn(ELEMENT, stride);
        code.visitJumpInsn(Opcodes.GOTO, test);
        code.visitLabel(done);
        sums.forEach((number, local) -> {
            code.visitVarInsn(Opcodes.ALOAD, local);
            vector.exact(DOUBLES);
            sumAddress(number);
            vector.store(DOUBLES);
        });
        if (checks != 0) {
            code.visitVarInsn(Opcodes.ALOAD, checks);
            vector.exact(LONGS);
            checksAddress();
            vector.store(LONGS);
        }
    }

    private void operate(int place) {
        Node node = plan.nodes.get(place);
        int[] operands = node.operands;
        if (node.op == Op.SUM || node.op == Op.CHECK) {
            int total = node.op == Op.SUM ? Objects.requireNonNull(sums.get((int) node.number)) : checks;
            code.visitVarInsn(Opcodes.ALOAD, total);
            vector.exact(node.op == Op.SUM ? DOUBLES : LONGS);
            vector.lanewise(node.op == Op.SUM ? Op.ADD : Op.OR, () -> push(operands[0]));
            code.visitVarInsn(Opcodes.ASTORE, total);
            return;
        }
        push(operands[node.op == Op.IF_LESS ? 3 : 0]);
        switch (node.op) {
            case STORE -> {
                arrayAddress((int) node.number);
                vector.store(DOUBLES);
                return;
            }
            case IF_LESS -> {
                push(operands[2]);
                push(operands[0]);
                push(operands[1]);
                vector.lessThan();
                vector.blend();
            }
            case TO_BITS -> vector.toBits();
            case FROM_BITS -> vector.fromBits();
            case LSHL, LSHR, ASHR -> vector.lanewise(node.op, () -> code.visitLdcInsn(node.number));
            default -> vector.lanewise(node.op, operands.length == 1 ? () -> {} : () -> push(operands[1]));
        }
        keep(place);
        if (plan.carried.containsKey(place)) {
            push(place);
            if (node.op.givesBits()) {
                vector.fromBits();
                vector.exact(DOUBLES);
            }
            scratchAddress(carriedAt(place));
            vector.store(DOUBLES);
        }
    }

    private void push(int place) {
        Node node = plan.nodes.get(place);
        if (node.op == Op.CONSTANT || node.op == Op.BITS) {
            constants.add(place);
            code.visitFieldInsn(Opcodes.GETSTATIC, NAME, constantName(place), VectorCode.type(kindOf(node)));
            return;
        }
        if (!values.containsKey(place)) {
            load(place, node);
            keep(place);
        }
        code.visitVarInsn(Opcodes.ALOAD, Objects.requireNonNull(values.get(place)));
    }

    /** A leaf, or what an earlier piece has made. */
    private void load(int place, Node node) {
        vector.species(DOUBLES);
        if (node.op == Op.INDEX || plan.carried.containsKey(place)) {
            scratchAddress(node.op == Op.INDEX ? Loop.COUNTING : carriedAt(place));
        } else {
            arrayAddress(node.op == Op.LOAD ? (int) node.number : Objects.requireNonNull(plan.stored.get(place)));
        }
        vector.load(DOUBLES);
        if (node.op == Op.INDEX) {
            vector.lanewise(Op.ADD, () -> code.visitVarInsn(Opcodes.ALOAD, firstIndex));
        } else if (node.op.givesBits()) {
            vector.toBits();
        }
    }

    private void keep(int place) {
        vector.exact(kindOf(plan.nodes.get(place)));
        values.put(place, locals);
        code.visitVarInsn(Opcodes.ASTORE, locals++);
    }

    private int carriedAt(int place) {
        return Loop.CARRIED + Objects.requireNonNull(plan.carried.get(place)) * Loop.MAX_LENGTH;
    }

    private void arrayAddress(int number) {
        int local = Objects.requireNonNull(arrays.get(number));
        code.visitVarInsn(Opcodes.ALOAD, local);
        code.visitVarInsn(Opcodes.ILOAD, local + 1);
        code.visitVarInsn(Opcodes.ILOAD, ELEMENT);
        code.visitInsn(Opcodes.IADD);
    }

    private void scratchAddress(int start) {
        code.visitVarInsn(Opcodes.ALOAD, SCRATCH);
        sum(ELEMENT, start);
    }

    private void sumAddress(int number) {
        code.visitVarInsn(Opcodes.ALOAD, SUMS);
        sum(LANE, number * Lanes.OF_A_SUM);
    }

    private void checksAddress() {
        code.visitVarInsn(Opcodes.ALOAD, CHECKS);
        code.visitInsn(Opcodes.ICONST_0);
    }

    private void sum(int local, int constant) {
        code.visitVarInsn(Opcodes.ILOAD, local);
        code.visitLdcInsn(constant);
        code.visitInsn(Opcodes.IADD);
    }

    private void element(int array, int index, int opcode) {
        code.visitVarInsn(Opcodes.ALOAD, array);
        code.visitLdcInsn(index);
        code.visitInsn(opcode);
    }

    /** A constant is a static field, since each broadcast within the loop's method would count towards the JIT's limits. */
    private void writeInitialisers() {
        MethodVisitor statics = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
        VectorCode broadcasts = new VectorCode(statics, lanes);
        broadcasts.declareClass(writer, DOUBLES);
        broadcasts.declareClass(writer, LONGS);
        for (int place : constants) {
            Node node = plan.nodes.get(place);
            String type = VectorCode.type(kindOf(node));
            writer.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, constantName(place), type, null, null);
            broadcasts.species(kindOf(node));
            statics.visitLdcInsn(
                    node.op == Op.BITS ? (Object) node.number : (Object) Double.longBitsToDouble(node.number));
            broadcasts.broadcast(kindOf(node));
            statics.visitFieldInsn(Opcodes.PUTSTATIC, NAME, constantName(place), type);
        }
        end(statics);
        MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        end(constructor);
    }

    private static String kindOf(Node node) {
        return node.op.givesBits() ? LONGS : DOUBLES;
    }

    private static String constantName(int place) {
        return "C" + place;
    }

    private static void end(MethodVisitor method) {
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 0);
    }
}
