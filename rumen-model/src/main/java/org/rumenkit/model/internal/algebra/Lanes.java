package org.rumenkit.model.internal.algebra;

import java.util.Arrays;

/**
 * The slots of some problems side by side, for one thread. A value that is the same for all, as a parameter mostly is,
 * is held once and computed once; that changes no bit of any result.
 */
final class Lanes {
    /** With its header, an array of this length fills whole cache lines, so all columns are aligned alike. */
    static final int MOST = 502;

    private static final double[] UNUSED = {};

    private final double[] common;
    private final double[][] columns;
    private final boolean[] varies;
    private int count = 1;

    Lanes(double[] initial) {
        common = initial.clone();
        columns = new double[initial.length][];
        Arrays.fill(columns, UNUSED);
        varies = new boolean[initial.length];
    }

    int count() {
        return count;
    }

    /** Sets the number of problems. Lanes are for one problem or for several, and do not go back to one. */
    void resize(int newCount) {
        count = newCount;
    }

    double get(int slot, int lane) {
        return varies[slot] ? columns[slot][lane] : common[slot];
    }

    void set(int slot, int lane, double value) {
        if (count == 1) {
            common[slot] = value;
            return;
        } else if (!varies[slot]) {
            Arrays.fill(column(slot), common[slot]);
        }
        columns[slot][lane] = value;
    }

    /** Gives every problem one value. */
    void setAll(int slot, double value) {
        common[slot] = value;
        varies[slot] = false;
    }

    /** Gives each problem its own value, from an array at an offset. */
    void setEach(int slot, double[] values, int offset) {
        if (count == 1) {
            common[slot] = values[offset];
        } else {
            System.arraycopy(values, offset, column(slot), 0, count);
        }
    }

    /** Copies each problem's value to an array at an offset. */
    void getEach(int slot, double[] values, int offset) {
        if (varies[slot]) {
            System.arraycopy(columns[slot], 0, values, offset, count);
        } else {
            Arrays.fill(values, offset, offset + count, common[slot]);
        }
    }

    /** Takes over some slots of the problems in rising lanes, which may be its own. */
    void take(Lanes from, int[] lanes, int newCount, int[] slots) {
        count = newCount;
        for (int slot : slots) {
            if (count == 1 || !from.varies[slot]) {
                setAll(slot, from.get(slot, lanes[0]));
            } else {
                double[] source = from.columns[slot];
                double[] target = column(slot);
                for (int i = 0; i < newCount; i++) {
                    target[i] = source[lanes[i]];
                }
            }
        }
    }

    void run(Block block) {
        if (count == 1) {
            block.run(common);
            return;
        }
        int[] code = block.code;
        int at = 0;
        for (Kernel kernel : block.kernels) {
            int varying = 0;
            for (int operand = 0; operand < kernel.operands; operand++) {
                varying |= varies[code[at + 1 + operand]] ? 1 << operand : 0;
            }
            if (varying == 0) {
                setAll(code[at], kernel.value(common, code, at + 1));
            } else {
                var unused = column(code[at]);
                kernel.loop(varying).run(columns, common, code, at, count);
            }
            at += Block.WIDTH;
        }
    }

    /** Returns the place for a slot's values, which from now on differ between problems. */
    private double[] column(int slot) {
        varies[slot] = true;
        if (columns[slot].length == 0) {
            columns[slot] = new double[MOST];
        }
        return columns[slot];
    }
}
