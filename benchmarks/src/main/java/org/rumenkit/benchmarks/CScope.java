package org.rumenkit.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rumenkit.model.internal.algebra.Expr;

/** A block of C being written, which computes each formula once. */
final class CScope {
    /** How values are written: their type, what stands round a number, and what before the name of a function. */
    record Dialect(String type, String number, String functions) {
        static final Dialect SCALAR = new Dialect("double", "%s", "");
        static final Dialect VECTOR = new Dialect("Vector", "all(%s)", "each_");
    }

    private final StringBuilder code;
    private final Dialect dialect;
    private final Map<Expr, String> names;

    /** Opens a block after its heading, in which some formulas already have a name. */
    CScope(StringBuilder code, String heading, Dialect dialect, Map<Expr, String> known) {
        this.code = code;
        this.dialect = dialect;
        this.names = new HashMap<>(known);
        code.append(heading).append(" {\n");
    }

    CScope inner(String heading) {
        return new CScope(code, heading, dialect, names);
    }

    /** Says where the value of a symbol stands. */
    void know(Expr symbol, String name) {
        names.put(symbol, name);
    }

    void assignAll(String array, List<Expr> formulas) {
        for (int i = 0; i < formulas.size(); i++) {
            assign(array + "[" + i + "]", formulas.get(i));
        }
    }

    void assign(String target, Expr formula) {
        line(target + " = " + name(formula));
    }

    void line(String statement) {
        code.append("    ").append(statement).append(";\n");
    }

    void end() {
        code.append("}\n");
    }

    /** Returns the name of a formula's value, after writing what computes it. */
    String name(Expr formula) {
        String name = names.get(formula);
        if (name == null) {
            List<String> operands = formula.operands().stream().map(this::name).toList();
            String value = switch (formula.operator()) {
                case NUMBER -> dialect.number().formatted(formula);
                case SYMBOL -> throw new IllegalStateException(formula + " has no value here");
                case ADD -> String.join(" + ", operands);
                case SUBTRACT -> String.join(" - ", operands);
                case MULTIPLY -> String.join(" * ", operands);
                case DIVIDE -> String.join(" / ", operands);
                case NEGATE -> "-" + operands.get(0);
                case SQRT -> call("sqrt", operands);
                case EXP -> call("exp", operands);
                case LOG -> call("log", operands);
                case ABS -> call("fabs", operands);
            };
            name = "t" + names.size();
            names.put(formula, name);
            line("const " + dialect.type() + " " + name + " = " + value);
        }
        return name;
    }

    private String call(String function, List<String> operands) {
        return dialect.functions() + function + "(" + operands.get(0) + ")";
    }
}
