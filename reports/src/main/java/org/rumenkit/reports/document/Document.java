package org.rumenkit.reports.document;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.TableWriter;

/** Takes a report from top to bottom. Each kind of document lays out what it can show, and passes over the rest. */
public interface Document {
    /** The columns that a line of text may fill. */
    int WIDTH = 100;

    /** Starts a section. */
    void heading(String title);

    /** Adds running text. */
    void paragraph(String text);

    /** Adds sentences that belong together, each on its own line. An empty list adds nothing. */
    void list(List<String> items);

    /** Adds lines whose spaces count, such as those of a tree. */
    void preformatted(String lines);

    /** Adds a table that is small enough to hold. */
    void grid(Grid grid);

    /** Starts a table of any length, which ends at the next part. */
    TableWriter table(List<Column> columns);

    /** Returns whether charts are drawn, so that a long report need not keep what only they need. */
    default boolean drawsCharts() {
        return false;
    }

    /** Adds charts, which are only made if they are drawn. */
    default void charts(Supplier<List<? extends Chart>> charts) {}

    /** Adds a sentence that must stand near the charts. */
    default void chartNote(String text) {}

    /** Has the inputs described at the end of a page, whose reader may not have the files. */
    default void appendix(Consumer<Document> inputs) {}
}
