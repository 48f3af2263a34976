package org.rumenkit.model.internal.algebra;

import java.lang.invoke.MethodHandles;
import java.util.function.IntConsumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes classes at run time, so that the JIT compiles formulas as it would hand-written code. */
final class Bytecode {
    /** The name of every class written here; each is hidden from the others. */
    static final String GENERATED = "org/rumenkit/model/internal/algebra/Generated";

    private static final int STACK = 2 * Kernel.MOST_OPERANDS + 2;

    private Bytecode() {}

    /** Starts a class without fields. */
    static ClassWriter subclass(Class<?> parent) {
        ClassWriter type = new ClassWriter(0);
        type.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, GENERATED, null, Type.getInternalName(parent), null);
        MethodVisitor constructor = type.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, Type.getInternalName(parent), "<init>", "()V", false);
        end(constructor, 1);
        return type;
    }

    static <T> T instance(ClassWriter type, Class<T> parent) {
        try {
            return MethodHandles.lookup()
                    .defineHiddenClass(type.toByteArray(), true)
                    .lookupClass()
                    .asSubclass(parent)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("A formula could not be compiled", e);
        }
    }

    /** Writes code that leaves a kernel's value on the stack; {@code load} does that for the operand with a number. */
    static void compute(MethodVisitor body, Kernel kernel, IntConsumer load) {
        int operand = 0;
        for (Expr.Operator symbol : kernel.symbols) {
            switch (symbol) {
                case NUMBER, SYMBOL -> load.accept(operand++);
                case ADD -> body.visitInsn(Opcodes.DADD);
                case SUBTRACT -> body.visitInsn(Opcodes.DSUB);
                case MULTIPLY -> body.visitInsn(Opcodes.DMUL);
                case DIVIDE -> body.visitInsn(Opcodes.DDIV);
                case NEGATE -> body.visitInsn(Opcodes.DNEG);
                case SQRT -> call(body, Math.class, "sqrt");
                case EXP -> call(body, Exponential.class, "of");
                case LOG -> call(body, Math.class, "log");
                case ABS -> call(body, Math.class, "abs");
            }
        }
    }

    static void end(MethodVisitor body, int locals) {
        body.visitInsn(Opcodes.RETURN);
        body.visitMaxs(STACK, locals);
    }

    private static void call(MethodVisitor body, Class<?> owner, String function) {
        body.visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(owner), function, "(D)D", false);
    }
}
