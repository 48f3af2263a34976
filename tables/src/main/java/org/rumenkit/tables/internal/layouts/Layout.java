package org.rumenkit.tables.internal.layouts;

import java.io.IOException;

/** Turns cells into the text of one format. Cells come in column order; numbers are finite and text is not empty. */
public interface Layout {
    void text(int column, String value) throws IOException;

    void number(int column, double value) throws IOException;

    void missing(int column) throws IOException;

    void endRow() throws IOException;

    void endTable() throws IOException;
}
