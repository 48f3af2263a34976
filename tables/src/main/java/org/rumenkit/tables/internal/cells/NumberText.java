package org.rumenkit.tables.internal.cells;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Writes finite numbers the same way in every locale. */
public final class NumberText {
    /** The characters that laying out one number takes. */
    public static final int ROOM = 24;

    private static final int DIGITS = 10;
    private static final long ELEVEN_DIGITS = 10_000_000_000L;

    /** Characters are written several at a time, the first from the lowest byte of a number. */
    private static final VarHandle EIGHT = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private static final long ZEROS = 0x3030303030303030L;
    private static final int[] TRIPLES = digitTriples();
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private NumberText() {}

    /** Exact, for exponents from 0 to 15. */
    static double powerOfTen(int exponent) {
        return POWERS_OF_TEN[exponent];
    }

    private static int[] digitTriples() {
        int[] triples = new int[1_000];
        for (int i = 0; i < triples.length; i++) {
            triples[i] = ('0' + i / 100) | ('0' + i / 10 % 10) << 8 | ('0' + i % 10) << 16;
        }
        return triples;
    }

    public static String format(double value) {
        byte[] text = new byte[ROOM];
        return new String(text, 0, write(value, text, 0), StandardCharsets.ISO_8859_1);
    }

    /**
     * Writes ten significant digits in ASCII, without trailing zeros, and returns where they end. There must be {@link
     * #ROOM} places from {@code start}.
     */
    public static int write(double value, byte[] text, int start) {
        double size = Math.abs(value);
        if (size == 0) {
            text[start] = '0';
            return start + 1;
        }
        if (size < 1e-5 || size >= 1e9) {
            byte[] rare = extreme(value).getBytes(StandardCharsets.ISO_8859_1);
            System.arraycopy(rare, 0, text, start, rare.length);
            return start + rare.length;
        }
        // Scaling to a long is many times faster than BigDecimal or String.format.
        // The binary exponent gives the decimal one, or one less.
        int decimals = DIGITS - 2 - ((Math.getExponent(size) * 1233) >> 12);
        decimals += size * POWERS_OF_TEN[decimals] < POWERS_OF_TEN[DIGITS - 1] ? 1 : 0;
        long digits = (long) (size * POWERS_OF_TEN[decimals] + 0.5);
        if (digits == ELEVEN_DIGITS) {
            digits /= 10;
            decimals--;
        }
        text[start] = '-';
        return layOut(digits, DIGITS - decimals, text, value < 0 ? start + 1 : start);
    }

    /** Puts the point after the first {@code whole} of ten digits; a negative number of them adds zeros in front. */
    private static int layOut(long digits, int whole, byte[] text, int start) {
        int high = (int) (digits / 1_000_000);
        int low = (int) (digits - 1_000_000L * high);
        long firstSeven = ('0' + high / 1_000) | (long) TRIPLES[high % 1_000] << 8 | (long) TRIPLES[low / 1_000] << 32;
        int first = start + 1 + (whole > 0 ? 0 : 1 - whole);
        EIGHT.set(text, start, whole > 0 ? firstSeven : ZEROS);
        // After the point, every digit stands one place further on.
        int before = Math.max(0, Math.min(7, whole));
        EIGHT.set(text, first + before, firstSeven >>> (8 * before));
        EIGHT.set(text, first + 7, (long) TRIPLES[low % 1_000]);
        for (int i = 7; i < whole; i++) {
            text[start + i] = text[first + i];
        }
        int point = start + Math.max(1, whole);
        text[point] = '.';
        int end = first + DIGITS;
        while (text[end - 1] == '0') {
            end--;
        }
        return end == point + 1 ? point : end;
    }

    private static String extreme(double value) {
        double size = Math.abs(value);
        if (size < 1e15 && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(DIGITS)).stripTrailingZeros();
        return size > 1 && size < 1e15 ? rounded.toPlainString() : rounded.toString();
    }
}
