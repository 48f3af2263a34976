package org.rumenkit.model.internal.algebra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rumenkit.model.internal.algebra.Expr.Operator;

/**
 * A small formula that a {@link Block} runs as one operation. On a batch it is one loop, whose time goes to loading
 * operands and storing the result, so the more it does at once the better.
 *
 * <p>A kernel is written in postfix. An operand is s if parameters alone decide it, v if not, and x for either. The
 * functions are ~ negate, R root, E exp, L log and | absolute value.
 */
final class Kernel {
    /** Of these at most five may be v: the JIT does not vectorise a loop that loads more. */
    static final int MOST_OPERANDS = 9;

    static final Kernel COPY = new Kernel("x");

    /** The largest first. Each costs the JIT some milliseconds in every run, so only those are here that pay. */
    static final List<Kernel> ALL = parse("""
            sv*v+sv*+sv*+sv*+ sv*sv*-sv*+sv*- sv*v+sv*-v*sv+/ sv*v+sv*-v*v+| sv*v+sv*-v+v- sv*sv*+sv*+
            sv*v-sv*+v- sv*v+v*v+| sv*v+sv*+ vsv*-sv*- vv*v+sv*+ vv*v+vv*+ vv*v+vv*- vv*v-vv*+ vvv*-vv*-
            vv*s+Rv+ vvv+v|+/ sv*sv*+ sv*sv*- vv*vv*+ vvv+s+/ vv*v+| sv*s+ sv*v* sv*v+ sv/v* vsv*- vv*v* vv*v+
            vv*v- vv+v+ vvv*- vvv+/
            xx+ xx- xx* xx/ x~ xR xE xL x|""");

    /** Each symbol of the formula, with {@link Operator#SYMBOL} for an operand. */
    final Operator[] symbols;

    final int operands;

    private final String postfix;
    /** How many of its operations may have their two sides swapped. */
    private final int commuting;

    private final Map<Integer, Loop> loops = new HashMap<>();

    private Kernel(String postfix) {
        this.postfix = postfix;
        symbols = new Operator[postfix.length()];
        int letters = 0;
        int swaps = 0;
        for (int i = 0; i < symbols.length; i++) {
            symbols[i] = operator(postfix.charAt(i));
            letters += symbols[i] == Operator.SYMBOL ? 1 : 0;
            swaps += commutes(symbols[i]) ? 1 : 0;
        }
        operands = letters;
        commuting = swaps;
    }

    /**
     * Returns whether a formula has this shape, and if so fills in the operands.
     *
     * @param inner the parts that may be computed inside a kernel
     */
    boolean matches(Expr formula, Set<Expr> inner, Expr[] found) {
        if (formula.operator == symbols[symbols.length - 1]) {
            for (int swaps = 0; swaps < 1 << commuting; swaps++) {
                if (matches(formula, swaps, inner, found)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Reads the postfix backwards; each bit of {@code swaps} turns one sum or product round. */
    private boolean matches(Expr formula, int swaps, Set<Expr> inner, Expr[] found) {
        Expr[] open = new Expr[MOST_OPERANDS];
        open[0] = formula;
        int depth = 1;
        int operand = operands;
        int swap = 0;
        for (int i = symbols.length - 1; i >= 0; i--) {
            Expr part = open[--depth];
            if (symbols[i] == Operator.SYMBOL) {
                if (postfix.charAt(i) == (part.pace.compareTo(Expr.Pace.PARAMETER) <= 0 ? 'v' : 's')) {
                    return false;
                }
                found[--operand] = part;
            } else if (part.operator != symbols[i] || (i < symbols.length - 1 && !inner.contains(part))) {
                return false;
            } else if (isFunction(symbols[i])) {
                open[depth++] = part.left();
            } else {
                boolean swapped = commutes(symbols[i]) && (swaps >> swap++ & 1) != 0;
                open[depth++] = swapped ? part.right() : part.left();
                open[depth++] = swapped ? part.left() : part.right();
            }
        }
        return true;
    }

    /**
     * Returns the value for one problem, whose operands are in the slots that {@code code} lists from {@code at}.
     *
     * @param stack room for a value of each operand
     */
    double value(double[] slots, int[] code, int at, double[] stack) {
        int depth = 0;
        int next = at;
        double top = 0;
        for (Operator symbol : symbols) {
            top = switch (symbol) {
                case NUMBER, SYMBOL -> {
                    stack[depth++] = top;
                    yield slots[code[next++]];
                }
                case ADD -> stack[--depth] + top;
                case SUBTRACT -> stack[--depth] - top;
                case MULTIPLY -> stack[--depth] * top;
                case DIVIDE -> stack[--depth] / top;
                case NEGATE -> -top;
                case SQRT -> Math.sqrt(top);
                case EXP -> Exponential.of(top);
                case LOG -> Math.log(top);
                case ABS -> Math.abs(top);
            };
        }
        return top;
    }

    /** Returns the loop for operands of which those with a bit in {@code varying} differ between the problems. */
    synchronized Loop loop(int varying) {
        Loop loop = loops.get(varying);
        if (loop == null) {
            loop = Loop.of(this, varying);
            loops.put(varying, loop);
        }
        return loop;
    }

    private static boolean commutes(Operator operator) {
        return operator == Operator.ADD || operator == Operator.MULTIPLY;
    }

    private static boolean isFunction(Operator operator) {
        return operator.compareTo(Operator.NEGATE) >= 0;
    }

    private static Operator operator(char symbol) {
        return switch (symbol) {
            case 's', 'v', 'x' -> Operator.SYMBOL;
            case '+' -> Operator.ADD;
            case '-' -> Operator.SUBTRACT;
            case '*' -> Operator.MULTIPLY;
            case '/' -> Operator.DIVIDE;
            case '~' -> Operator.NEGATE;
            case 'R' -> Operator.SQRT;
            case 'E' -> Operator.EXP;
            case 'L' -> Operator.LOG;
            case '|' -> Operator.ABS;
            default -> throw new IllegalArgumentException("No operation " + symbol);
        };
    }

    private static List<Kernel> parse(String formulas) {
        List<Kernel> kernels = new ArrayList<>();
        for (String postfix : formulas.replace('\n', ' ').split(" ", 0)) {
            kernels.add(new Kernel(postfix));
        }
        return List.copyOf(kernels);
    }
}
