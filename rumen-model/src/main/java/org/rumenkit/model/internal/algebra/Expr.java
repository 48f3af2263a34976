package org.rumenkit.model.internal.algebra;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * An immutable formula. Equal formulas are one object, so whatever two equations have in common is computed once.
 * Arithmetic on formulas simplifies as it goes.
 */
public final class Expr {
    /** What a formula does with its operands. */
    public enum Operator {
        NUMBER,
        SYMBOL,
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        NEGATE,
        SQRT,
        EXP,
        LOG,
        ABS
    }

    /** How often a formula's value changes, from never to every step. */
    enum Pace {
        NUMBER,
        PARAMETER,
        INPUT,
        STATE
    }

    private static final Map<Expr, Expr> KNOWN = new ConcurrentHashMap<>(8192);

    public static final Expr ZERO = of(0);
    public static final Expr ONE = of(1);

    final Operator operator;
    final Pace pace;
    final double number;
    /** One bit for each state on which the value depends. */
    final long states;

    private final @Nullable Expr left;
    private final @Nullable Expr right;
    private final String name;
    private final int hash;

    private Expr(Operator operator, Pace pace, double number, String name, long states) {
        this.operator = operator;
        this.pace = pace;
        this.number = number;
        this.name = name;
        this.states = states;
        this.left = null;
        this.right = null;
        this.hash = scramble(name.hashCode() + Double.hashCode(number));
    }

    private Expr(Operator operator, Expr left, Expr right) {
        this.operator = operator;
        this.pace = left.pace.compareTo(right.pace) > 0 ? left.pace : right.pace;
        this.number = 0;
        this.name = "";
        this.states = left.states | right.states;
        this.left = left;
        this.right = right;
        this.hash = scramble(scramble(left.hash + operator.ordinal()) + right.hash);
    }

    public static Expr of(double number) {
        return intern(new Expr(Operator.NUMBER, Pace.NUMBER, number + 0.0, "", 0));
    }

    /** A symbol that keeps its value over many problems. */
    public static Expr parameter(String name) {
        return intern(new Expr(Operator.SYMBOL, Pace.PARAMETER, 0, name, 0));
    }

    /** A symbol that keeps its value within one problem. */
    public static Expr input(String name) {
        return intern(new Expr(Operator.SYMBOL, Pace.INPUT, 0, name, 0));
    }

    /** A symbol that changes while a problem is solved; each has its own index, from 0 to 63. */
    public static Expr state(String name, int index) {
        return intern(new Expr(Operator.SYMBOL, Pace.STATE, 0, name, 1L << Objects.checkIndex(index, Long.SIZE)));
    }

    public static Expr sum(Expr... terms) {
        Expr sum = ZERO;
        for (Expr term : terms) {
            sum = sum.plus(term);
        }
        return sum;
    }

    public Expr plus(Expr other) {
        return Simplifier.add(this, other);
    }

    public Expr plus(double other) {
        return plus(of(other));
    }

    public Expr minus(Expr other) {
        return Simplifier.add(this, other.negate());
    }

    public Expr minus(double other) {
        return plus(of(-other));
    }

    public Expr times(Expr other) {
        return Simplifier.multiply(this, other);
    }

    public Expr times(double other) {
        return times(of(other));
    }

    public Expr over(Expr other) {
        return Simplifier.divide(this, other);
    }

    public Expr over(double other) {
        return times(1 / other);
    }

    public Expr negate() {
        return operator == Operator.NEGATE ? left() : Simplifier.unary(Operator.NEGATE, this);
    }

    /** Returns one minus this. */
    public Expr complement() {
        return ONE.minus(this);
    }

    /** Returns this over this plus {@code half}, which rises from 0 to 1 and is a half at {@code half}. */
    public Expr saturating(Expr half) {
        return over(plus(half));
    }

    public Expr squared() {
        return times(this);
    }

    public Expr sqrt() {
        return Simplifier.unary(Operator.SQRT, this);
    }

    public Expr exp() {
        return Simplifier.unary(Operator.EXP, this);
    }

    public Expr log() {
        return Simplifier.unary(Operator.LOG, this);
    }

    public Expr abs() {
        return Simplifier.unary(Operator.ABS, this);
    }

    /** Returns this where it is positive, and zero elsewhere. */
    public Expr positivePart() {
        return plus(abs()).times(0.5);
    }

    static Expr node(Operator operator, Expr left, Expr right) {
        return intern(new Expr(operator, left, right));
    }

    Expr left() {
        return Objects.requireNonNull(left);
    }

    /** Returns the second operand; a function of one operand has it on both sides. */
    Expr right() {
        return Objects.requireNonNull(right);
    }

    /** Returns the outermost operation. */
    public Operator operator() {
        return operator;
    }

    /** Returns whether the value changes with any of these states. */
    public boolean dependsOn(List<Expr> symbols) {
        return (states & Calculus.states(symbols)) != 0;
    }

    /** Returns what the outermost operation works on. */
    public List<Expr> operands() {
        return switch (operator) {
            case NUMBER, SYMBOL -> List.of();
            case ADD, SUBTRACT, MULTIPLY, DIVIDE -> List.of(left(), right());
            case NEGATE, SQRT, EXP, LOG, ABS -> List.of(left());
        };
    }

    boolean isLeaf() {
        return left == null;
    }

    boolean is(double value) {
        return operator == Operator.NUMBER && number == value;
    }

    private static Expr intern(Expr fresh) {
        Expr known = KNOWN.putIfAbsent(fresh, fresh);
        return known == null ? fresh : known;
    }

    private static int scramble(int value) {
        int mixed = (value ^ (value >>> 16)) * 0x45d9f3b;
        return mixed ^ (mixed >>> 15);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Operands are interned.
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Expr that
                        && hash == that.hash
                        && operator == that.operator
                        && left == that.left
                        && right == that.right
                        && number == that.number
                        && states == that.states
                        && pace == that.pace
                        && name.equals(that.name));
    }

    /** Depends on the structure alone, so that operands are ordered alike in every run. */
    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return operator == Operator.SYMBOL ? name : isLeaf() ? Double.toString(number) : operator + "(...)";
    }
}
