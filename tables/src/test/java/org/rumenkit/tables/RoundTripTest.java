package org.rumenkit.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    private static final Column NAME = Column.text("name");
    private static final Column VALUE = Column.number("value");
    private static final List<Column> COLUMNS = List.of(NAME, VALUE);

    private record Entry(String name, double value) {}

    private static List<Entry> read(byte[] bytes) {
        return TableReader.readAll(
                TableSource.stream("t.csv", new ByteArrayInputStream(bytes)),
                COLUMNS,
                warning -> {},
                row -> new Entry(row.text(NAME), row.number(VALUE)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatIsWrittenReadsBackEqual(boolean semicolons) {
        Random random = new Random(1);
        String letters = "ab1 ,;\t\n\"'#=+-@\u00ef\u20ac";
        List<Entry> entries = new ArrayList<>();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Output output = Output.stream(bytes, Format.CSV)) {
            TableWriter table = (semicolons ? output.withSemicolons() : output).table(COLUMNS);
            for (int i = 0; i < 20_000; i++) {
                StringBuilder name = new StringBuilder();
                random.ints(random.nextInt(8), 0, letters.length()).forEach(at -> name.append(letters.charAt(at)));
                double value = new BigDecimal(random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20)))
                        .round(new MathContext(random.nextInt(1, 11)))
                        .doubleValue();
                entries.add(new Entry(name.toString().strip(), value));
                table.text(name.toString().strip()).number(value).endRow();
            }
            output.commit();
        }
        assertThat(read(bytes.toByteArray())).isEqualTo(entries);
    }

    @Test
    void numbersAreRoundedToTenDigits() {
        Random random = new Random(5);
        for (int i = 0; i < 50_000; i++) {
            double value = (i % 2 == 0 ? random.nextGaussian() : 1 + random.nextGaussian() * 1e-10)
                    * Math.pow(10, random.nextInt(-7, 10));
            double rounded = new BigDecimal(value).round(new MathContext(10)).doubleValue();
            assertThat(Double.parseDouble(Rations.written(value))).isEqualTo(rounded);
        }
    }

    @Test
    void aMangledTableGivesRowsOrFaults() {
        Random random = new Random(2);
        byte[] clean = "sep=,\n# note\nname,value\n\"a, b\",1.5\nc,\"1,234.5\"\n".getBytes(StandardCharsets.UTF_8);
        byte[] marks = "\",;\t\r\n#. -e\0".getBytes(StandardCharsets.UTF_8);
        int refused = 0;
        for (int i = 0; i < 3_000; i++) {
            byte[] mangled = clean.clone();
            for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
                mangled[random.nextInt(mangled.length)] =
                        random.nextBoolean() ? marks[random.nextInt(marks.length)] : (byte) random.nextInt();
            }
            Throwable thrown = catchThrowable(() -> read(mangled));
            if (thrown != null) {
                assertThat(thrown)
                        .isInstanceOf(TableException.class)
                        .hasMessageStartingWith("t.csv")
                        .hasMessageNotContaining("cannot be read");
                refused++;
            }
        }
        assertThat(refused).isBetween(300, 2_900);
    }
}
