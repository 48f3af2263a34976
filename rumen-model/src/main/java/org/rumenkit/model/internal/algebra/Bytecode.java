package org.rumenkit.model.internal.algebra;

import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Turns a {@link Block} into a class, so that the JIT compiles it as it would hand-written code. */
final class Bytecode {
    /** A block's operations on one problem. */
    interface Compiled {
        void run(double[] slots);
    }

    /** HotSpot does not compile a method of over 8,000 bytes, and handles several smaller ones better. */
    private static final int OPERATIONS_PER_METHOD = 160;

    /** The code has no branches, so its frames and its stack need not be computed. */
    private static final int STACK = 8;

    private static final String PACKAGE = "org/rumenkit/model/internal/algebra/";
    private static final String GENERATED = PACKAGE + "Generated";
    private static final String ON_SLOTS = "([D)V";

    private Bytecode() {}

    static Compiled compile(int[] code) {
        try {
            return MethodHandles.lookup()
                    .defineHiddenClass(classFile(code), true)
                    .lookupClass()
                    .asSubclass(Compiled.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("A block could not be compiled", e);
        }
    }

    private static byte[] classFile(int[] code) {
        ClassWriter type = new ClassWriter(0);
        type.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, GENERATED, null, "java/lang/Object", new String[] {
            PACKAGE + "Bytecode$Compiled"
        });
        MethodVisitor constructor = type.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        end(constructor, 1);

        MethodVisitor run = type.visitMethod(Opcodes.ACC_PUBLIC, "run", ON_SLOTS, null, null);
        int span = OPERATIONS_PER_METHOD * Block.WIDTH;
        for (int from = 0; from < code.length; from += span) {
            part(
                    type.visitMethod(Opcodes.ACC_STATIC, "part" + from, ON_SLOTS, null, null),
                    code,
                    from,
                    Math.min(code.length, from + span));
            run.visitVarInsn(Opcodes.ALOAD, 1);
            run.visitMethodInsn(Opcodes.INVOKESTATIC, GENERATED, "part" + from, ON_SLOTS, false);
        }
        end(run, 2);
        return type.toByteArray();
    }

    /** Results live in local variables, and only the last that goes to each slot is stored there. */
    private static void part(MethodVisitor body, int[] code, int from, int to) {
        Map<Integer, Integer> locals = new HashMap<>();
        for (int at = from; at < to; at += Block.WIDTH) {
            for (char symbol : Kernels.postfix(code[at]).toCharArray()) {
                if (symbol >= 'a' && symbol <= 'd') {
                    load(body, code[at + 2 + symbol - 'a'], locals);
                } else {
                    apply(body, symbol);
                }
            }
            body.visitVarInsn(Opcodes.DSTORE, locals.computeIfAbsent(code[at + 1], slot -> 1 + 2 * locals.size()));
        }
        for (int slot : new TreeSet<>(locals.keySet())) {
            body.visitVarInsn(Opcodes.ALOAD, 0);
            body.visitIntInsn(Opcodes.SIPUSH, slot);
            load(body, slot, locals);
            body.visitInsn(Opcodes.DASTORE);
        }
        end(body, 1 + 2 * locals.size());
    }

    private static void load(MethodVisitor body, int slot, Map<Integer, Integer> locals) {
        Integer local = locals.get(slot);
        if (local == null) {
            body.visitVarInsn(Opcodes.ALOAD, 0);
            body.visitIntInsn(Opcodes.SIPUSH, slot);
            body.visitInsn(Opcodes.DALOAD);
        } else {
            body.visitVarInsn(Opcodes.DLOAD, local);
        }
    }

    private static void apply(MethodVisitor body, char symbol) {
        switch (symbol) {
            case '+' -> body.visitInsn(Opcodes.DADD);
            case '-' -> body.visitInsn(Opcodes.DSUB);
            case '*' -> body.visitInsn(Opcodes.DMUL);
            case '/' -> body.visitInsn(Opcodes.DDIV);
            case '~' -> body.visitInsn(Opcodes.DNEG);
            case 'R' -> call(body, "java/lang/Math", "sqrt");
            case 'L' -> call(body, "java/lang/Math", "log");
            case '|' -> call(body, "java/lang/Math", "abs");
            case 'E' -> call(body, PACKAGE + "Exponential", "of");
            default -> throw new IllegalArgumentException("No operation " + symbol);
        }
    }

    private static void call(MethodVisitor body, String owner, String function) {
        body.visitMethodInsn(Opcodes.INVOKESTATIC, owner, function, "(D)D", false);
    }

    private static void end(MethodVisitor body, int locals) {
        body.visitInsn(Opcodes.RETURN);
        body.visitMaxs(STACK, locals);
    }
}
