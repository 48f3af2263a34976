package org.rumenkit.modules.nitrogenflow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Divides lots over the stocks that each may draw on. A lot draws in proportion to the size of its stocks, and what an empty
 * one cannot give comes from its others. The lots with the fewest stocks go first.
 */
final class Allocation {
    /** The error of arithmetic, as a share of a lot. */
    private static final double EXACT = 1e-12;

    /** An amount, and the indices of the stocks that it may come from. */
    record Lot(double amount, List<Integer> stocks) {}

    /** A lot that can take more of the stock {@code to}, if it gives up as much of {@code from}. */
    private record Swap(int lot, int from, int to) {}

    private final List<Lot> lots;
    private final double[] sizes;
    private final double[] left;
    private final double[][] taken;
    private final List<Set<Integer>> shortages = new ArrayList<>();

    Allocation(List<Lot> lots, double[] sizes) {
        this.lots = lots;
        this.sizes = sizes.clone();
        left = sizes.clone();
        taken = new double[lots.size()][sizes.length];
        IntStream.range(0, lots.size())
                .boxed()
                .sorted(Comparator.comparingInt(lot -> lots.get(lot).stocks().size()))
                .forEachOrdered(this::serve);
    }

    double taken(int lot, int stock) {
        return taken[lot][stock];
    }

    /** Returns the sets of stocks that hold less than the lots within them ask. They do not overlap. */
    List<Set<Integer>> shortages() {
        return shortages;
    }

    private void serve(int lot) {
        double wanted = lots.get(lot).amount();
        while (wanted > EXACT * lots.get(lot).amount()) {
            List<Integer> open = lots.get(lot).stocks().stream()
                    .filter(stock -> left[stock] > 0)
                    .toList();
            double given = open.isEmpty() ? displace(lot, wanted) : draw(lot, wanted, open);
            if (given == 0) {
                return;
            }
            wanted -= given;
        }
    }

    private double draw(int lot, double wanted, List<Integer> open) {
        double size = open.stream().mapToDouble(stock -> sizes[stock]).sum();
        double drawn = 0;
        for (int stock : open) {
            double part = Math.min(left[stock], wanted * sizes[stock] / size);
            taken[lot][stock] += part;
            left[stock] -= part;
            drawn += part;
        }
        return drawn;
    }

    /** Makes room in a lot's empty stocks by moving other lots to stocks that it cannot reach itself, and returns how much. */
    private double displace(int lot, double wanted) {
        Map<Integer, Swap> reached = new HashMap<>();
        Deque<Integer> queue = new ArrayDeque<>(lots.get(lot).stocks());
        queue.forEach(stock -> reached.put(stock, new Swap(lot, -1, stock)));
        while (!queue.isEmpty()) {
            int stock = queue.remove();
            if (left[stock] > 0) {
                return shift(reached, stock, wanted);
            }
            for (int other = 0; other < lots.size(); other++) {
                for (int next : taken[other][stock] > 0 ? lots.get(other).stocks() : List.<Integer>of()) {
                    if (reached.putIfAbsent(next, new Swap(other, stock, next)) == null) {
                        queue.add(next);
                    }
                }
            }
        }
        Set<Integer> empty = new TreeSet<>(reached.keySet());
        shortages.stream()
                .filter(other -> !Collections.disjoint(other, reached.keySet()))
                .forEach(empty::addAll);
        shortages.removeIf(other -> other.equals(empty) || !Collections.disjoint(other, empty));
        shortages.add(empty);
        return 0;
    }

    private double shift(Map<Integer, Swap> reached, int end, double wanted) {
        double moved = Math.min(wanted, left[end]);
        for (Swap swap = reached.get(end); swap != null && swap.from >= 0; swap = reached.get(swap.from)) {
            moved = Math.min(moved, taken[swap.lot][swap.from]);
        }
        left[end] -= moved;
        for (Swap swap = reached.get(end); swap != null; swap = reached.get(swap.from)) {
            taken[swap.lot][swap.to] += moved;
            if (swap.from >= 0) {
                taken[swap.lot][swap.from] -= moved;
            }
        }
        return moved;
    }
}
