package org.rumenkit.tables;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The user's answers to what a file can leave open. Without an answer, such a file is refused with a message that names
 * the command-line option.
 *
 * @param sheet the name of the sheet of a workbook, or its number counted from 1
 * @param decimal the decimal mark of numbers such as {@code 1,234}
 * @param encoding the code page of text that is neither UTF-8 nor UTF-16
 * @param shares what a {@linkplain Column#share() share} holds when none of its values exceeds 1
 * @param totals what to do with a row that is the sum of others
 * @param mappings what the headings of other layouts mean
 */
public record ReadOptions(
        @Nullable String sheet,
        @Nullable Decimal decimal,
        @Nullable Charset encoding,
        @Nullable Shares shares,
        @Nullable Totals totals,
        List<Mapping> mappings) {
    /** No answers. */
    public static final ReadOptions NONE = new ReadOptions(null, null, null, null, null);

    private static final ThreadLocal<@Nullable ReadOptions> CURRENT = new InheritableThreadLocal<>();

    /** Copies the mappings. */
    public ReadOptions {
        mappings = List.copyOf(mappings);
    }

    /** Answers without a mapping. */
    public ReadOptions(
            @Nullable String sheet,
            @Nullable Decimal decimal,
            @Nullable Charset encoding,
            @Nullable Shares shares,
            @Nullable Totals totals) {
        this(sheet, decimal, encoding, shares, totals, List.of());
    }

    /** A decimal mark. */
    public enum Decimal {
        POINT,
        COMMA
    }

    /** What 0.5 means in a column of shares. */
    public enum Shares {
        /** A half. */
        FRACTION,
        /** Half a percent. */
        PERCENT
    }

    /** What becomes of a row that is the sum of others. */
    public enum Totals {
        SKIP,
        KEEP
    }

    /**
     * Does work in which these options hold for the user's tables, also those that a plugin opens from a folder: every
     * {@link TableSource#file} and {@link TableSource#upload} made by this thread or by one that it starts.
     */
    public <T> T during(Supplier<T> work) {
        ReadOptions before = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(before);
        }
    }

    static ReadOptions current() {
        ReadOptions options = CURRENT.get();
        return options == null ? NONE : options;
    }

    ReadOptions withSheet(String name) {
        return new ReadOptions(name, decimal, encoding, shares, totals, mappings);
    }

    /** Returns these options with further mappings, which are tried after those that they have. */
    public ReadOptions withMappings(List<Mapping> more) {
        List<Mapping> all = Stream.concat(mappings.stream(), more.stream()).toList();
        return new ReadOptions(sheet, decimal, encoding, shares, totals, all);
    }
}
