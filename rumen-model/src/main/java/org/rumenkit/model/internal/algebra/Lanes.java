package org.rumenkit.model.internal.algebra;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The slots of some problems side by side, for one thread. A value that is the same for all, as a parameter mostly is,
 * is held once and computed once; that changes no bit of any result.
 */
final class Lanes {
    /** With its header, an array of this length fills whole cache lines, so all columns are aligned alike. */
    static final int MOST = 502;

    /** Under this many problems, one at a time is faster. */
    static final int FEWEST = 24;

    private static final int[] NONE = {};

    private final double[] common;
    private final boolean[] varies;
    private final Map<Block, Plan> plans = new HashMap<>();
    private double[][] columns = {};
    private int count = 1;

    /** While the lanes are narrowed, these slots have exchanged their columns with the spare ones. */
    private int[] exchanged = NONE;

    private double[][] spare = {};

    Lanes(double[] initial) {
        common = initial.clone();
        varies = new boolean[initial.length];
    }

    int count() {
        return count;
    }

    /** Sets the number of problems. Lanes are for one problem or for several, and do not go back to one. */
    void resize(int newCount) {
        count = newCount;
        if (count > 1 && columns.length == 0) {
            columns = new double[common.length][MOST];
        }
    }

    double get(int slot, int lane) {
        return varies[slot] ? columns[slot][lane] : common[slot];
    }

    void set(int slot, int lane, double value) {
        if (count == 1) {
            common[slot] = value;
            return;
        } else if (!varies[slot]) {
            Arrays.fill(columns[slot], common[slot]);
            varies[slot] = true;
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
            System.arraycopy(values, offset, columns[slot], 0, count);
            varies[slot] = true;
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

    /** Copies the values of some lanes to an array, each to the place that is given for its lane. */
    void getSome(int slot, int[] lanes, int some, int[] places, double[] values) {
        for (int i = 0; i < some; i++) {
            values[places[lanes[i]]] = get(slot, lanes[i]);
        }
    }

    /** Gives every problem the values that one of other lanes has in some slots. */
    void copy(Lanes from, int lane, int[] slots) {
        for (int slot : slots) {
            setAll(slot, from.get(slot, lane));
        }
    }

    /** Keeps only some problems, given by their rising lanes, and of those only some slots, until {@link #widen}. */
    void narrow(int[] lanes, int some, int[] slots) {
        boolean first = exchanged.length == 0;
        if (first) {
            spare = spare.length < slots.length ? new double[slots.length][MOST] : spare;
            exchanged = slots;
            exchange();
        }
        for (int i = 0; i < slots.length; i++) {
            double[] target = columns[slots[i]];
            double[] source = first ? spare[i] : target;
            if (varies[slots[i]]) {
                for (int lane = 0; lane < some; lane++) {
                    target[lane] = source[lanes[lane]];
                }
            }
        }
        count = some;
    }

    /** Brings all problems back, with the values that the narrowed slots had before. */
    void widen(int all) {
        exchange();
        exchanged = NONE;
        count = all;
    }

    void run(Block block) {
        if (count == 1) {
            block.run(common);
            return;
        }
        Plan plan = plans.get(block);
        if (plan == null || !plan.suits(varies)) {
            plan = new Plan(block, varies);
            plans.put(block, plan);
        }
        plan.run(columns, common, varies, count);
    }

    private void exchange() {
        for (int i = 0; i < exchanged.length; i++) {
            double[] column = columns[exchanged[i]];
            columns[exchanged[i]] = spare[i];
            spare[i] = column;
        }
    }
}
