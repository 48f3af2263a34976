package org.rumenkit.inventory;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rumenkit.inventory.totals.DataFolder;
import org.rumenkit.inventory.totals.Scenario;
import org.rumenkit.inventory.totals.ScenarioResult;
import org.rumenkit.inventory.totals.ScenarioRunner;

class DataFolderTest {
    @Test
    void aPluginWithBareHeadingsGetsItsUnitsWrittenWhichIsNoEdit(@TempDir Path folder) {
        Plugins plugins = Plugins.of(List.of(Fake.wheat(Figure::times)));
        DataFolder.fill(folder, plugins);
        assertThat(folder.resolve("field-factors.csv"))
                .hasContent("year,factor (kg/ha),source\n2011,2,test\n2012,3,test\n");

        ScenarioResult run = ScenarioRunner.of(plugins).run(Scenario.of(2012).withData(folder));
        assertThat(run.total(Substance.PM10).kilograms()).isEqualTo(60);
        assertThat(run.editedTables()).isEmpty();
        assertThat(run.fileWarnings()).isEmpty();
    }
}
