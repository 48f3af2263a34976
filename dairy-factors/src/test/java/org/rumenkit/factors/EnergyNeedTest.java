package org.rumenkit.factors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rumenkit.files.CowTraits;
import org.rumenkit.files.EnergyNeed;
import org.rumenkit.ipcc.Guidelines;
import org.rumenkit.ipcc.Setting.Region;
import org.rumenkit.model.RumenModel;

class EnergyNeedTest {
    private static final String HERDS = "year,region,cows,milk_kg_yr,milk_fat_pct,body_weight_kg\n";
    private static final String RATIONS = "year,region,feed,share_pct\n2020,a,hay,70\n2020,a,barley,30\n";

    @TempDir
    Path path;

    /** These are the figures of docs/factors.md. They record the agreement, and are no target. */
    @Test
    void theEstimateStandsBesideTheDutchIntakesAsTheManualSays() {
        DairyData data = DairyData.bundled();
        DoubleSummaryStatistics gaps = data.years().stream()
                .flatMap(year -> data.herds(year).stream())
                .mapToDouble(herd -> {
                    HerdInputs inputs = data.inputs(herd);
                    CowTraits cow = new CowTraits(
                            600,
                            inputs.milk().orElseThrow() / 365,
                            inputs.milkFat().orElseThrow(),
                            OptionalDouble.empty(),
                            Optional.empty(),
                            OptionalDouble.empty());
                    double estimate =
                            EnergyNeed.of(herd.diet().orElseThrow(), cow).diet().intake();
                    return 100 * (365 * estimate / herd.intake() - 1);
                })
                .summaryStatistics();
        assertThat(gaps.getCount()).isEqualTo(46);
        assertThat(gaps.getAverage()).isCloseTo(-1.1, within(0.05));
        assertThat(gaps.getMin()).isCloseTo(-4.6, within(0.05));
        assertThat(gaps.getMax()).isCloseTo(1.6, within(0.05));
    }

    @Test
    void tiersTwoAndThreeShareTheirEnergyAndDifferInYm() {
        DairyData data = new Folder(path)
                .with("herds", HERDS + "2020,a,10,6000,4,550\n2020,b,30,4000,4,500\n")
                .with("rations", RATIONS + "2020,b,hay,100\n")
                .read();
        Factors factors = data.factors(RumenModel.standard());
        Tiers tiers = new Tiers(data, factors, Guidelines.IPCC_2006, Optional.of(Region.OCEANIA));
        assertThat(tiers.tier1().orElseThrow().value()).isEqualTo(100);
        assertThat(factors.rows())
                .hasSize(3)
                .allSatisfy(factor -> assertThat(tiers.tier2(factor).orElseThrow())
                        .isCloseTo(factor.grossEnergy() * 0.065 / 55.65, within(1e-6)));
        assertThat(data.notes(factors)).hasSize(2).allMatch(note -> note.contains("The intake is estimated"));
    }

    @Test
    void anEstimateNeedsTheCowAndARationInShares() {
        Folder folder = new Folder(path).with("rations", RATIONS);
        assertThatThrownBy(folder.with("herds", HERDS + "2020,a,10,,,550\n")::read)
                .hasMessageContainingAll("row 2, column dmi_kg_yr", "milk_kg_yr");
        assertThatThrownBy(folder.with("herds", HERDS + "2020,b,10,6000,4,550\n")::read)
                .hasMessageContainingAll("row 2, column dmi_kg_yr", "none for 2020 B");
        folder.with("rations", "year,region,feed,dmi_kg_yr\n2020,b,hay,6000\n");
        assertThatThrownBy(folder::read).hasMessageContainingAll("dairy-rations.csv, row 2", "share_pct");
    }
}
