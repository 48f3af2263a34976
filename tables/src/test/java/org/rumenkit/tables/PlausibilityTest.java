package org.rumenkit.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a column declares of its values holds for any table. */
class PlausibilityTest {
    private static final Column AREA =
            Column.number("area").unit("ha").usually(10, 1e6).summed();

    private final List<String> warnings = new ArrayList<>();

    private List<Double> read(String text) {
        return TableReader.readAll(
                Rations.source(text), List.of(Column.text("crop"), AREA), warnings::add, row -> row.number(AREA));
    }

    @Test
    void unusualValuesGetOneWarningAndZeroNone() {
        assertThat(read("crop," + AREA.heading() + "\na,0\nb,0.5\nc,0.7\nd,40\n"))
                .hasSize(4);
        assertThat(warnings).singleElement().asString().contains("row 3", "0.5 ha is unusual, as is 1 later value");
    }

    @Test
    void aNamedSumIsRefused() {
        assertThatThrownBy(() -> read("crop,area\nwheat,70\nrye,30\nCereals total,100\nbeet,55\n"))
                .hasMessageContainingAll("row 4", "sum of rows 2 to 3");
    }

    @Test
    void anUnnamedSumWarnsUnlessItMayBeChance() {
        read("crop,area\nwheat,70\nrye,30\nbeet,100\n");
        assertThat(warnings).isEmpty();
        assertThat(read("crop,area\ncereals,1534\nwheat,1213\nrye,321\n")).hasSize(3);
        assertThat(warnings).singleElement().asString().contains("row 2", "sum of rows 3 to 4");
    }

    @Test
    void anErrorAtTheStartOfARowIsNoComment() {
        assertThatThrownBy(() -> read("area\n20\n#N/A\n30\n")).hasMessageContaining("row 3");
    }
}
