package org.rumenkit.model.internal.algebra;

/** The loop for each operation of a {@link Block}, given which of the slots that it reads differ between problems. */
final class Plan {
    private final Block block;
    private final boolean[] readsVary;
    private final boolean[] writesVary;
    private final Loop[] loops;

    Plan(Block block, boolean[] varies) {
        this.block = block;
        readsVary = select(varies, block.reads);
        loops = new Loop[block.kernels.length];
        boolean[] now = varies.clone();
        for (int operation = 0, at = 0; operation < loops.length; operation++, at += Block.WIDTH) {
            int varying = 0;
            for (int operand = 0; operand < block.kernels[operation].operands; operand++) {
                varying |= now[block.code[at + 1 + operand]] ? 1 << operand : 0;
            }
            loops[operation] = block.kernels[operation].loop(varying);
            now[block.code[at]] = varying != 0;
        }
        writesVary = select(now, block.writes);
    }

    boolean suits(boolean[] varies) {
        for (int i = 0; i < readsVary.length; i++) {
            if (varies[block.reads[i]] != readsVary[i]) {
                return false;
            }
        }
        return true;
    }

    /** Runs the block on so many problems, and marks which of its results differ between them. */
    void run(double[][] columns, double[] common, boolean[] varies, int count) {
        for (int operation = 0; operation < loops.length; operation++) {
            loops[operation].run(columns, common, block.code, operation * Block.WIDTH, count);
        }
        for (int i = 0; i < writesVary.length; i++) {
            varies[block.writes[i]] = writesVary[i];
        }
    }

    private static boolean[] select(boolean[] varies, int[] slots) {
        boolean[] selected = new boolean[slots.length];
        for (int i = 0; i < slots.length; i++) {
            selected[i] = varies[slots[i]];
        }
        return selected;
    }
}
