package org.rumenkit.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.rumenkit.model.internal.algebra.Expr;
import org.rumenkit.model.internal.algebra.Jacobian;
import org.rumenkit.model.internal.algebra.Unknown;
import org.rumenkit.model.internal.equations.Ration;
import org.rumenkit.model.internal.equations.Tract;

/** Writes one form of the model as the C that {@code model.h} declares. Whatever no state changes is computed once. */
final class CSource {
    /** The length of the array {@code v} in {@code model.h}. */
    private static final int MOST_VALUES = 4096;

    private final StringBuilder code = new StringBuilder();
    private final Map<Expr, String> stored = new HashMap<>();

    private CSource() {
        Ration.symbols().forEach(this::store);
        store(Tract.EATING);
    }

    /** Returns the C of a form. Its unknowns that grow are those whose rate is already per unit of themselves. */
    static String of(String name, List<List<Unknown>> systems, List<Expr> results) {
        CSource source = new CSource();
        StringJoiner table = new StringJoiner(", ");
        for (int i = 0; i < systems.size(); i++) {
            table.add(source.system(name + i, systems.get(i)));
        }
        CScope function = source.function(name + "_results(const double *restrict v, double *restrict out)");
        function.assignAll("out", results);
        function.end();
        return source.code
                + "static const System %s_systems[] = {%s};\n".formatted(name, table)
                + "const Form " + name.toUpperCase(Locale.ROOT)
                + " = {\"" + name + "\", " + systems.size() + ", " + name + "_systems, " + name + "_results};\n";
    }

    private String system(String name, List<Unknown> unknowns) {
        List<Expr> states = unknowns.stream().map(Unknown::symbol).toList();
        List<Expr> rates = unknowns.stream().map(Unknown::rate).toList();
        List<Expr> jacobian = byColumn(Jacobian.of(rates, states));

        CScope start = function(name + "_start(double *restrict v, double *restrict y)");
        start.assignAll("y", unknowns.stream().map(Unknown::guess).toList());
        List<Expr> changing = new ArrayList<>(states);
        changing.add(Tract.EATING);
        Set<Expr> seen = new HashSet<>();
        rates.forEach(rate -> hoist(rate, changing, seen, start));
        jacobian.forEach(entry -> hoist(entry, changing, seen, start));
        start.end();
        functionOfState(name + "_rates", states, rates, false);
        functionOfState(name + "_jacobian", states, jacobian, true);

        int first = stored.size();
        states.forEach(this::store);
        long divided = 0;
        for (int i = 0; i < unknowns.size(); i++) {
            divided |= unknowns.get(i).grows() ? 1L << i : 0;
        }
        return "{" + states.size() + ", " + first + ", " + divided + "ull, "
                + "%1$s_start, %1$s_rates, %1$s_jacobian}".formatted(name);
    }

    private void functionOfState(String name, List<Expr> states, List<Expr> formulas, boolean sparse) {
        CScope function = function(name + "(const double *restrict v, const double *restrict y, double *restrict out)");
        for (int i = 0; i < states.size(); i++) {
            function.know(states.get(i), "y[" + i + "]");
        }
        for (int i = 0; i < formulas.size(); i++) {
            if (!(sparse && formulas.get(i).equals(Expr.ZERO))) {
                function.assign("out[" + i + "]", formulas.get(i));
            }
        }
        function.end();
    }

    private void hoist(Expr formula, List<Expr> changing, Set<Expr> seen, CScope start) {
        if (formula.operands().isEmpty() || stored.containsKey(formula) || !seen.add(formula)) {
            return;
        }
        if (formula.dependsOn(changing)) {
            formula.operands().forEach(operand -> hoist(operand, changing, seen, start));
        } else {
            start.assign(store(formula), formula);
        }
    }

    private String store(Expr formula) {
        String slot = "v[" + Objects.checkIndex(stored.size(), MOST_VALUES) + "]";
        stored.put(formula, slot);
        return slot;
    }

    private static List<Expr> byColumn(Expr[][] matrix) {
        List<Expr> entries = new ArrayList<>();
        for (int column = 0; column < matrix.length; column++) {
            for (Expr[] row : matrix) {
                entries.add(row[column]);
            }
        }
        return entries;
    }

    private CScope function(String signature) {
        return new CScope(code, "static void " + signature, CScope.Dialect.SCALAR, stored);
    }
}
