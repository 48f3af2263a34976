package org.rumenkit.model.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * A {@link Kernel} as a plain loop over many problems, which the JIT turns into vector instructions without any flag.
 * For {@code sv*v+}, it is {@code for (i = 0; i < count; i++) out[i] = a * b[i] + c[i]}.
 */
abstract class Loop {
    // The local variables of run: its arguments, the result, the index, and two places for each operand.
    private static final int COLUMNS = 1;
    private static final int COMMON = 2;
    private static final int CODE = 3;
    private static final int AT = 4;
    private static final int COUNT = 5;
    private static final int OUT = 6;
    private static final int INDEX = 7;
    private static final int OPERANDS = 8;

    /** Their types up to the operands, as ASM takes them. Letting it work them out would slow every start. */
    private static final List<Object> FIRST_LOCALS =
            List.of(Opcodes.TOP, "[[D", "[D", "[I", Opcodes.INTEGER, Opcodes.INTEGER, "[D", Opcodes.INTEGER);

    /** Runs the operation whose result and operands are in the slots that {@code code} lists from {@code at}. */
    abstract void run(double[][] columns, double[] common, int[] code, int at, int count);

    static Loop of(Kernel kernel, int varying) {
        if (varying == 0) {
            return new Loop() {
                @Override
                void run(double[][] columns, double[] common, int[] code, int at, int count) {
                    common[code[at]] = kernel.value(common, code, at + 1, new double[kernel.operands]);
                }
            };
        } else if (kernel.symbols[kernel.symbols.length - 1] == Expr.Operator.EXP) {
            return new Loop() {
                @Override
                void run(double[][] columns, double[] common, int[] code, int at, int count) {
                    Exponential.of(columns[code[at]], columns[code[at + 1]], count);
                }
            };
        }
        ClassWriter type = Bytecode.subclass(Loop.class);
        MethodVisitor body = type.visitMethod(0, "run", "([[D[D[III)V", null, null);
        fetch(body, 0, true, OUT);
        List<Object> locals = new ArrayList<>(FIRST_LOCALS);
        for (int operand = 0; operand < kernel.operands; operand++) {
            locals.addAll((varying >> operand & 1) != 0 ? List.of("[D", Opcodes.TOP) : List.of(Opcodes.DOUBLE));
            fetch(body, 1 + operand, (varying >> operand & 1) != 0, OPERANDS + 2 * operand);
        }
        forEachProblem(body, kernel, locals, operand -> {
            if ((varying >> operand & 1) != 0) {
                body.visitVarInsn(Opcodes.ALOAD, OPERANDS + 2 * operand);
                body.visitVarInsn(Opcodes.ILOAD, INDEX);
                body.visitInsn(Opcodes.DALOAD);
            } else {
                body.visitVarInsn(Opcodes.DLOAD, OPERANDS + 2 * operand);
            }
        });
        Bytecode.end(body, OPERANDS + 2 * kernel.operands);
        return Bytecode.instance(type, Loop.class);
    }

    /** Writes {@code local = (varies ? columns : common)[code[at + offset]]}. */
    private static void fetch(MethodVisitor body, int offset, boolean varies, int local) {
        body.visitVarInsn(Opcodes.ALOAD, varies ? COLUMNS : COMMON);
        body.visitVarInsn(Opcodes.ALOAD, CODE);
        body.visitVarInsn(Opcodes.ILOAD, AT);
        body.visitIntInsn(Opcodes.BIPUSH, offset);
        body.visitInsn(Opcodes.IADD);
        body.visitInsn(Opcodes.IALOAD);
        body.visitInsn(varies ? Opcodes.AALOAD : Opcodes.DALOAD);
        body.visitVarInsn(varies ? Opcodes.ASTORE : Opcodes.DSTORE, local);
    }

    private static void forEachProblem(MethodVisitor body, Kernel kernel, List<Object> locals, IntConsumer load) {
        Label test = new Label();
        Label done = new Label();
        body.visitInsn(Opcodes.ICONST_0);
        body.visitVarInsn(Opcodes.ISTORE, INDEX);
        body.visitLabel(test);
        body.visitFrame(Opcodes.F_FULL, locals.size(), locals.toArray(), 0, null);
        body.visitVarInsn(Opcodes.ILOAD, INDEX);
        body.visitVarInsn(Opcodes.ILOAD, COUNT);
        body.visitJumpInsn(Opcodes.IF_ICMPGE, done);
        body.visitVarInsn(Opcodes.ALOAD, OUT);
        body.visitVarInsn(Opcodes.ILOAD, INDEX);
        Bytecode.compute(body, kernel, load);
        body.visitInsn(Opcodes.DASTORE);
        body.visitIincInsn(INDEX, 1);
        body.visitJumpInsn(Opcodes.GOTO, test);
        body.visitLabel(done);
        body.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    }
}
