package org.rumenkit.model.internal.algebra;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A straight list of operations on numbered slots. It gives the same bits for one problem as for many at once. */
final class Block {
    /** The code of an operation is the slot of its result, and then those of its operands. */
    static final int WIDTH = 1 + Kernel.MOST_OPERANDS;

    /** Compiling pays only for a block that runs often. */
    private static final int RUNS_BEFORE_COMPILING = 1000;

    /** The slots whose values a run starts from. */
    final int[] reads;

    final int[] writes;
    final Kernel[] kernels;
    final int[] code;

    // Threads may race on these: at worst the block is compiled twice, and the result has no fields to publish.
    private int runs;
    private @Nullable Routine compiled;

    Block(Kernel[] kernels, int[] code) {
        this.kernels = kernels;
        this.code = code;
        BitSet read = new BitSet();
        BitSet written = new BitSet();
        for (int operation = 0, at = 0; operation < kernels.length; operation++, at += WIDTH) {
            for (int operand = 1; operand <= kernels[operation].operands; operand++) {
                if (!written.get(code[at + operand])) {
                    read.set(code[at + operand]);
                }
            }
            written.set(code[at]);
        }
        reads = slots(read);
        writes = slots(written);
    }

    private static int[] slots(BitSet set) {
        int[] slots = new int[set.cardinality()];
        for (int i = 0, slot = -1; i < slots.length; i++) {
            slot = set.nextSetBit(slot + 1);
            slots[i] = slot;
        }
        return slots;
    }

    /** Returns the arithmetic operations in one run, with a root, exponential or logarithm as one. */
    int operations() {
        int operations = 0;
        for (Kernel kernel : kernels) {
            operations += kernel.symbols.length - kernel.operands;
        }
        return operations;
    }

    /** Runs on one problem. */
    void run(double[] slots) {
        Routine fast = compiled;
        if (fast != null) {
            fast.run(slots);
            return;
        }
        double[] stack = new double[Kernel.MOST_OPERANDS];
        for (int operation = 0, at = 0; operation < kernels.length; operation++, at += WIDTH) {
            slots[code[at]] = kernels[operation].value(slots, code, at + 1, stack);
        }
        if (++runs >= RUNS_BEFORE_COMPILING) {
            compiled = Routine.of(kernels, code);
        }
    }
}
