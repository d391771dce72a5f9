package ilrlab.loop;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Makes a method longer than any that the JIT inlines. Within a caller, a SIMD loop would share the caller's limits, and
 * past those it allocates every vector.
 */
public final class Padding {
    private static final int BYTES = 330;

    private Padding() {}

    static void write(MethodVisitor code) {
        for (int k = 0; k < BYTES; k++) {
            code.visitInsn(Opcodes.NOP);
        }
    }

    /** This class file, with its public methods padded. */
    public static byte[] added(byte[] classFile) {
        ClassWriter writer = new ClassWriter(0);
        ClassVisitor padder = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] thrown) {
                return new MethodVisitor(Opcodes.ASM9, super.visitMethod(access, name, type, signature, thrown)) {
                    @Override
                    public void visitCode() {
                        super.visitCode();
                        if ((access & Opcodes.ACC_PUBLIC) != 0) {
                            write(this);
                        }
                    }
                };
            }
        };
        new ClassReader(classFile).accept(padder, 0);
        return writer.toByteArray();
    }
}
