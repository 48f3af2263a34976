package org.rumenkit.model.internal.algebra;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A whole {@link Block} as straight code for one problem. */
abstract class Routine {
    /** HotSpot does not compile a method of over 8,000 bytes, and handles several smaller ones better. */
    private static final int OPERATIONS_PER_METHOD = 140;

    private static final String ON_SLOTS = "([D)V";

    abstract void run(double[] slots);

    static Routine of(Kernel[] kernels, int[] code) {
        ClassWriter type = Bytecode.subclass(Routine.class);
        MethodVisitor run = type.visitMethod(0, "run", ON_SLOTS, null, null);
        for (int from = 0; from < kernels.length; from += OPERATIONS_PER_METHOD) {
            MethodVisitor part = type.visitMethod(Opcodes.ACC_STATIC, "part" + from, ON_SLOTS, null, null);
            write(part, kernels, code, from, Math.min(kernels.length, from + OPERATIONS_PER_METHOD));
            run.visitVarInsn(Opcodes.ALOAD, 1);
            run.visitMethodInsn(Opcodes.INVOKESTATIC, Bytecode.GENERATED, "part" + from, ON_SLOTS, false);
        }
        Bytecode.end(run, 2);
        return Bytecode.instance(type, Routine.class);
    }

    /** Results live in local variables, and only the last that goes to each slot is stored there. */
    private static void write(MethodVisitor body, Kernel[] kernels, int[] code, int from, int to) {
        Map<Integer, Integer> locals = new HashMap<>();
        for (int operation = from; operation < to; operation++) {
            int at = operation * Block.WIDTH;
            Bytecode.compute(body, kernels[operation], operand -> load(body, code[at + 1 + operand], locals));
            body.visitVarInsn(Opcodes.DSTORE, locals.computeIfAbsent(code[at], slot -> 1 + 2 * locals.size()));
        }
        for (int slot : new TreeSet<>(locals.keySet())) {
            body.visitVarInsn(Opcodes.ALOAD, 0);
            body.visitIntInsn(Opcodes.SIPUSH, slot);
            load(body, slot, locals);
            body.visitInsn(Opcodes.DASTORE);
        }
        Bytecode.end(body, 1 + 2 * locals.size());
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
}
