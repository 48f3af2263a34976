package org.rumenkit.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class TablePartsTest {
    private static String written(Format format, Consumer<TableWriter> rows) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Output output = Output.stream(bytes, format).withSemicolons()) {
            rows.accept(output.table(List.of(Column.text("name"), Column.number("value"))));
            output.commit();
        }
        return bytes.toString(UTF_8);
    }

    @Test
    void partsStandWhereTheyAreAppendedInEveryFormat() {
        for (Format format : Format.values()) {
            String inParts = written(format, table -> {
                TableWriter last = table.part();
                TableWriter second = table.part();
                last.text("=ruw;eiwit").missing().endRow();
                second.text("maïs").number(1.234).endRow();
                table.text("hay").number(-2).endRow();
                table.append(second);
                table.append(last);
            });

            assertThat(inParts).isEqualTo(written(format, table -> {
                table.text("hay").number(-2).endRow();
                table.text("maïs").number(1.234).endRow();
                table.text("=ruw;eiwit").missing().endRow();
            }));
        }
    }

    @Test
    void aPartGoesInOnceAndOnlyWithWholeRows() {
        written(Format.CSV, table -> {
            TableWriter part = table.part().text("hay");
            assertThatIllegalStateException().isThrownBy(() -> table.append(part));
            part.number(1).endRow();
            table.append(part);
            assertThatIllegalStateException().isThrownBy(() -> table.append(part));
        });
    }
}
