package org.rumenkit.model.internal.algebra;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.rumenkit.model.internal.algebra.Expr.Operator;

/**
 * A small formula that a {@link Block} runs as one operation. On a batch it is one loop, whose time goes to loading
 * operands and storing the result, so the more it does at once the better.
 */
final class Kernel {
    /** The JIT does not vectorise a loop that loads more. */
    static final int MOST_OPERANDS = 5;

    /** A kernel's formula: an operator on one or two terms, or else the operand with a number. */
    record Term(Operator operator, List<Term> terms, int operand) {}

    static final Kernel COPY = new Kernel("a");

    /**
     * In postfix, the largest first, with ~ negate, R root, E exp, L log and | absolute value. Each costs the JIT some
     * hundredths of a second, so only those are here that the model needs often.
     */
    static final List<Kernel> ALL = parse("""
            ab*c+de*+ abc*-de*-
            ab*cd*+ ab*cd*- abc*-d* ab*c+d*
            ab*c+ ab*c- abc*- ab*c* ab+c+ abc+/
            ab+ ab- ab* ab/ a~ aR aE aL a|""");

    final Term formula;
    final int operands;
    final int operations;

    private final Loop[] loops = new Loop[1 << MOST_OPERANDS];

    private Kernel(String postfix) {
        Deque<Term> stack = new ArrayDeque<>();
        int letters = 0;
        for (char symbol : postfix.toCharArray()) {
            if (Character.isLowerCase(symbol)) {
                stack.push(new Term(Operator.SYMBOL, List.of(), letters++));
            } else {
                Term last = stack.pop();
                List<Term> terms = "+-*/".indexOf(symbol) < 0 ? List.of(last) : List.of(stack.pop(), last);
                stack.push(new Term(operator(symbol), terms, -1));
            }
        }
        formula = stack.pop();
        operands = letters;
        operations = postfix.length() - letters;
    }

    /** Returns the value for one problem, whose operands are in the slots that {@code code} lists from {@code at}. */
    double value(double[] slots, int[] code, int at) {
        return value(formula, slots, code, at);
    }

    /** Returns the loop for operands of which those with a bit in {@code varying} differ between the problems. */
    Loop loop(int varying) {
        // Threads may race: at worst a loop is made twice, and it has no fields to publish.
        Loop loop = loops[varying];
        if (loop == null) {
            loop = Loop.of(this, varying);
            loops[varying] = loop;
        }
        return loop;
    }

    private static double value(Term term, double[] slots, int[] code, int at) {
        if (term.operand >= 0) {
            return slots[code[at + term.operand]];
        }
        double a = value(term.terms.get(0), slots, code, at);
        return switch (term.operator) {
            case ADD -> a + value(term.terms.get(1), slots, code, at);
            case SUBTRACT -> a - value(term.terms.get(1), slots, code, at);
            case MULTIPLY -> a * value(term.terms.get(1), slots, code, at);
            case DIVIDE -> a / value(term.terms.get(1), slots, code, at);
            case NEGATE -> -a;
            case SQRT -> Math.sqrt(a);
            case EXP -> Exponential.of(a);
            case LOG -> Math.log(a);
            case ABS -> Math.abs(a);
            case NUMBER, SYMBOL -> throw new IllegalStateException("An operand has no number");
        };
    }

    private static Operator operator(char symbol) {
        return switch (symbol) {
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
