package org.rumenkit.inventory;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable number that remembers how it came about, so that any result can be traced to its source tables.
 * Arithmetic gives an unnamed step; {@link #named} makes it a line of the explanation. Whatever is computed from a
 * missing figure is missing, for the same reason.
 */
public final class Figure {
    /** The operator of a figure that was computed by other means, whose source names them. */
    private static final char RULE = 'f';

    private final double value;
    private final String label;
    private final String unit;
    private final String source;
    private final @Nullable String missing;
    /** One of {@code + - * /}, {@link #RULE}, or a space for a figure without operands. */
    final char operator;

    final List<Figure> operands;
    /** Where an input stands, if it is from a table. */
    final DataRow.@Nullable Cell cell;

    private Figure(
            double value,
            String label,
            String unit,
            String source,
            @Nullable String missing,
            char operator,
            List<Figure> operands,
            DataRow.@Nullable Cell cell) {
        this.cell = cell;
        this.value = value;
        this.label = label;
        this.unit = unit;
        this.source = source;
        this.missing = missing;
        this.operator = operator;
        this.operands = operands;
    }

    /** Returns an input that is not in a table, such as a model result or a law of nature, with its source. */
    public static Figure of(String label, double value, String unit, String source) {
        return new Figure(value, label, unit, source, null, ' ', List.of(), null);
    }

    static Figure of(String label, double value, String unit, String source, DataRow.Cell cell) {
        return new Figure(value, label, unit, source, null, ' ', List.of(), cell);
    }

    /**
     * Returns what a model or an equation gives for some inputs, where plain arithmetic will not do. It is missing if an
     * input is.
     *
     * @param source the rule and where it is published, such as {@code IPCC 2019, equation 10.3: Cf x weight^0.75}
     */
    public static Figure computed(String label, double value, String unit, String source, List<Figure> inputs) {
        return new Figure(
                value, label, unit, source, step(value, RULE, inputs).missing, RULE, List.copyOf(inputs), null);
    }

    /** Returns a figure for which there are no data; the reason says what the user can supply. */
    public static Figure missing(String label, String reason) {
        return new Figure(Double.NaN, label, "", "", reason, ' ', List.of(), null);
    }

    /** Returns a bare number of a formula, such as the 100 of a percentage. Factors belong in tables. */
    public static Figure number(double value) {
        return of("", value, "", "");
    }

    /** Returns the sum, which is zero for no terms. */
    public static Figure sum(Collection<Figure> terms) {
        double sum = 0;
        for (Figure term : terms) {
            sum += term.value;
        }
        return terms.isEmpty() ? number(0) : step(sum, '+', List.copyOf(terms));
    }

    /** Returns this plus another. */
    public Figure plus(Figure other) {
        return step(value + other.value, '+', List.of(this, other));
    }

    /** Returns this less another. */
    public Figure minus(Figure other) {
        return step(value - other.value, '-', List.of(this, other));
    }

    /** Returns this times another. */
    public Figure times(Figure other) {
        return step(value * other.value, '*', List.of(this, other));
    }

    /** Returns this divided by another. */
    public Figure over(Figure other) {
        return step(value / other.value, '/', List.of(this, other));
    }

    /** Returns this times a bare number, to convert a unit. */
    public Figure times(double number) {
        return times(number(number));
    }

    /** Returns this divided by a bare number, to convert a unit. */
    public Figure over(double number) {
        return over(number(number));
    }

    /** Returns a percentage of this. */
    public Figure percent(Figure percentage) {
        return times(percentage).over(100);
    }

    /** Returns this figure under a name, with its unit. A figure that had a name becomes the input of the new one. */
    public Figure named(String newLabel, String newUnit) {
        return label.isEmpty()
                ? new Figure(value, newLabel, newUnit, source, missing, operator, operands, null)
                : new Figure(value, newLabel, newUnit, "", missing, '+', List.of(this), null);
    }

    /**
     * Returns the number.
     *
     * @throws NoSuchElementException if the figure is missing
     */
    public double value() {
        if (missing != null) {
            throw new NoSuchElementException(missing);
        }
        return value;
    }

    /** Returns whether there are no data for this figure. */
    public boolean isMissing() {
        return missing != null;
    }

    /** Returns why there are no data, if there are none. */
    public Optional<String> whyMissing() {
        return Optional.ofNullable(missing);
    }

    /** Returns the name; empty for an unnamed step. */
    public String label() {
        return label;
    }

    /** Returns the unit; empty for an unnamed step. */
    public String unit() {
        return unit;
    }

    /** Returns the publication, table and row of an input, or the rule of a {@link #computed} figure; otherwise empty. */
    public String source() {
        return source;
    }

    /** Returns the formula in terms of the names of the {@link #inputs}, each in brackets; empty for an input. */
    public String formula() {
        List<String> terms = new ArrayList<>();
        for (Figure operand : operands) {
            terms.add(operand.inFormula(operator, terms.isEmpty()));
        }
        return operator == RULE && !terms.isEmpty()
                ? source + ", on " + String.join(", ", terms)
                : String.join(" " + operator + " ", terms);
    }

    /** Returns the named figures that this one is computed from, each once. */
    public List<Figure> inputs() {
        Set<Figure> inputs = new LinkedHashSet<>();
        for (Figure operand : operands) {
            inputs.addAll(operand.label.isEmpty() ? operand.inputs() : List.of(operand));
        }
        return List.copyOf(inputs);
    }

    private String inFormula(char outer, boolean first) {
        if (!label.isEmpty()) {
            return "[" + label + "]";
        } else if (operands.isEmpty()) {
            return Double.isFinite(value)
                    ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                    : "?";
        }
        boolean isSum = operands.size() > 1 && (operator == '+' || operator == '-');
        boolean brackets =
                (isSum && (outer == '*' || outer == '/' || (outer == '-' && !first))) || (outer == '/' && !first);
        return brackets ? "(" + formula() + ")" : formula();
    }

    private static Figure step(double value, char operator, List<Figure> operands) {
        String missing = null;
        for (Figure operand : operands) {
            missing = missing == null ? operand.missing : missing;
        }
        return new Figure(value, "", "", "", missing, operator, operands, null);
    }

    @Override
    public String toString() {
        return label + " = " + (missing == null ? value + " " + unit : "missing (" + missing + ")");
    }
}
