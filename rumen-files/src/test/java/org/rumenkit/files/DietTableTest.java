package org.rumenkit.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.TableSource;

class DietTableTest {
    @Test
    void furtherColumnsBelongToTheDietOnWhoseRowsTheyStand() {
        String observations = "diet,feed,dmi_kg_d,study,observed_ch4_g_d\na,hay,10,,\nb,hay,15,,\na,oats,5,x,350\n";
        DietTable table = DietReader.read(
                TableSource.text("trials", observations),
                FeedLibrary.standard(),
                List.of(Column.text("study"), Column.text("control")),
                List.of(Column.number("observed_")),
                warning -> {});
        assertThat(table.extras()).extracting(Column::name).containsExactly("study", "observed_ch4_g_d");
        assertThat(table.number(0, "observed_ch4_g_d")).isEqualTo(350);
        assertThat(table.number(1, "observed_ch4_g_d")).isNaN();
        assertThat(table.text(0, "study")).isEqualTo("x");
        assertThat(table.text(0, "control")).isEmpty();
        assertThat(table.firstRow(1)).isEqualTo(3);
    }
}
