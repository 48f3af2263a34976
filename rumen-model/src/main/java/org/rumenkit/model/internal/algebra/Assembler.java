package org.rumenkit.model.internal.algebra;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rumenkit.model.internal.algebra.Expr.Operator;
import org.rumenkit.model.internal.algebra.Expr.Pace;

/**
 * Turns formulas into {@link Block}s that share one set of slots. Operations are fused into one kernel where
 * nothing else needs the first, and slots are reused as soon as possible so that a batch stays in the cache.
 */
final class Assembler {
    /** Values that outlive the block that computes them. */
    private final Map<Expr, Integer> kept = new HashMap<>();

    private final Map<Expr, Integer> temporary = new HashMap<>();
    /** The symbol to which a value goes. It is computed straight into that slot if the old value is no longer needed. */
    private final Map<Expr, Expr> destinations = new HashMap<>();

    private final Map<Expr, Integer> uses = new HashMap<>();
    /** Values that one other needs, and that can be computed inside its kernel. */
    private final Set<Expr> usedOnce = new HashSet<>();

    private final Deque<Integer> free = new ArrayDeque<>();
    private int slots;
    private int[] code = new int[1024];
    private final List<Kernel> kernels = new ArrayList<>();

    /** Gives each symbol a slot that the caller fills, and returns those slots. */
    int[] declare(List<Expr> symbols) {
        int[] declared = new int[symbols.size()];
        for (int i = 0; i < declared.length; i++) {
            declared[i] = slots++;
            kept.put(symbols.get(i), declared[i]);
        }
        return declared;
    }

    /** Adds code for the largest parts of the formulas that depend on parameters alone. */
    void keepParameterParts(List<Expr> formulas) {
        keepParts(formulas, Pace.PARAMETER, 0);
    }

    /** Adds code for the largest parts of the formulas that do not depend on the given states. */
    void keepPartsWithout(List<Expr> formulas, List<Expr> states) {
        keepParts(formulas, Pace.STATE, Calculus.states(states));
    }

    private void keepParts(List<Expr> formulas, Pace fastest, long without) {
        List<Expr> parts = new ArrayList<>();
        Set<Expr> seen = new HashSet<>();
        Deque<Expr> open = new ArrayDeque<>(formulas);
        while (!open.isEmpty()) {
            Expr formula = open.pop();
            if (formula.isLeaf() || kept.containsKey(formula) || !seen.add(formula)) {
                continue;
            }
            if (formula.pace.compareTo(fastest) <= 0 && (formula.states & without) == 0) {
                parts.add(formula);
            } else {
                open.push(formula.right());
                open.push(formula.left());
            }
        }
        keep(parts);
    }

    /** Adds code for the formulas, and returns the slots in which they stay. */
    int[] keep(List<Expr> formulas) {
        count(formulas);
        int[] results = slots(formulas);
        kept.putAll(temporary);
        temporary.clear();
        return results;
    }

    /** Adds code that gives declared symbols new values, all computed from the old ones. */
    void assign(List<Expr> symbols, List<Expr> values) {
        count(values);
        for (int i = 0; i < symbols.size(); i++) {
            destinations.put(values.get(i), symbols.get(i));
        }
        int[] results = slots(values);
        for (int i = 0; i < results.length; i++) {
            if (results[i] != slot(symbols.get(i))) {
                append(Kernel.COPY, slot(symbols.get(i)), results[i]);
            }
        }
        for (Expr value : values) {
            release(value);
        }
        destinations.clear();
    }

    /** Returns the code added since the last block. */
    Block endBlock() {
        Block block = new Block(kernels.toArray(new Kernel[0]), Arrays.copyOf(code, kernels.size() * Block.WIDTH));
        kernels.clear();
        return block;
    }

    /** Returns a fresh set of slots with the numbers in place. */
    double[] initialSlots() {
        double[] values = new double[slots];
        for (Map.Entry<Expr, Integer> entry : kept.entrySet()) {
            values[entry.getValue()] = entry.getKey().number;
        }
        return values;
    }

    private void count(List<Expr> formulas) {
        uses.clear();
        usedOnce.clear();
        for (Expr formula : formulas) {
            count(formula);
        }
    }

    private void count(Expr formula) {
        int before = uses.getOrDefault(formula, 0);
        uses.put(formula, before + 1);
        if (before > 0) {
            usedOnce.remove(formula);
        } else if (!kept.containsKey(formula)) {
            usedOnce.add(formula);
            for (Expr operand : formula.operands()) {
                count(operand);
            }
        }
    }

    private int[] slots(List<Expr> formulas) {
        int[] results = new int[formulas.size()];
        for (int i = 0; i < results.length; i++) {
            results[i] = slot(formulas.get(i));
        }
        return results;
    }

    private int slot(Expr formula) {
        Integer slot = kept.get(formula);
        slot = slot == null ? temporary.get(formula) : slot;
        if (slot != null) {
            return slot;
        } else if (formula.operator == Operator.NUMBER) {
            return declare(List.of(formula))[0];
        }
        Expr[] operands = new Expr[Kernel.MOST_OPERANDS];
        for (Kernel kernel : Kernel.ALL) {
            if (kernel.matches(formula, usedOnce, operands)) {
                return emit(formula, kernel, Arrays.asList(operands).subList(0, kernel.operands));
            }
        }
        throw new IllegalArgumentException("Nothing gives a value to " + formula);
    }

    private int emit(Expr formula, Kernel kernel, List<Expr> operands) {
        int[] sources = slots(operands);
        for (Expr operand : operands) {
            release(operand);
        }
        Expr symbol = destinations.get(formula);
        int target = symbol != null && uses.getOrDefault(symbol, 0) == 0 ? slot(symbol) : freeSlot();
        temporary.put(formula, target);
        append(kernel, target, sources);
        return target;
    }

    private int freeSlot() {
        return free.isEmpty() ? slots++ : free.pop();
    }

    private void release(Expr formula) {
        int left = uses.getOrDefault(formula, 0) - 1;
        uses.put(formula, left);
        Integer slot = left == 0 ? temporary.remove(formula) : null;
        if (slot != null && !slot.equals(kept.get(destinations.get(formula)))) {
            free.push(slot);
        }
    }

    private void append(Kernel kernel, int target, int... sources) {
        int at = kernels.size() * Block.WIDTH;
        if (at + Block.WIDTH > code.length) {
            code = Arrays.copyOf(code, 2 * code.length);
        }
        kernels.add(kernel);
        code[at] = target;
        System.arraycopy(sources, 0, code, at + 1, sources.length);
    }
}
