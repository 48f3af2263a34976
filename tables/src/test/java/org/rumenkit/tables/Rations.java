package org.rumenkit.tables;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A small table of feeds that the reader's tests share. */
final class Rations {
    static final Column FEED = Column.text("feed").aliases("voer");
    static final Column INTAKE =
            Column.number("dmi_kg_d").unit("kg DM/d").between(0, 40).required();
    static final Column STARCH = Column.number("starch_g_kg");
    static final List<Column> COLUMNS = List.of(FEED, INTAKE, STARCH);

    record Entry(String feed, double intake, double starch) {}

    final List<String> warnings = new ArrayList<>();

    static TableSource source(String text) {
        return TableSource.text("d.csv", text);
    }

    static TableSource source(byte[] bytes) {
        return TableSource.stream("d.csv", new ByteArrayInputStream(bytes));
    }

    /** A number as CSV holds it. */
    static String written(double value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Output output = Output.stream(bytes, Format.CSV)) {
            output.table(List.of(STARCH)).number(value).endRow();
            output.commit();
        }
        return bytes.toString(StandardCharsets.UTF_8).lines().toList().get(1);
    }

    List<Entry> read(TableSource source) {
        return TableReader.readAll(
                source,
                COLUMNS,
                warnings::add,
                row -> new Entry(row.text(FEED), row.number(INTAKE), row.number(STARCH)));
    }

    List<Entry> read(String text) {
        return read(source(text));
    }

    TableException refusal(TableSource source) {
        return catchThrowableOfType(TableException.class, () -> read(source));
    }

    TableException refusal(String text) {
        return refusal(source(text));
    }
}
