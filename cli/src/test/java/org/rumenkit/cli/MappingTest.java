package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rumenkit.cli.Run.example;
import static org.rumenkit.cli.Run.number;

import java.nio.file.Path;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other layouts are read as they are. The feeds here are made up. */
class MappingTest {
    private static final String DLG = """
            id;type;name;DM;ash;OMD;CP;CPD;EE;EED;CFD;NFED;NDF;starch;sugar
            ;;;g kg-1 feed;g kg-1 DM;kg kg-1;g kg-1 DM;kg kg-1;g kg-1 DM;kg kg-1;kg kg-1;kg kg-1;g kg-1 DM;g kg-1 DM;g kg-1 DM
            1;fresh;Meadow, young;170;90;0.8;210;0.8;40;0.6;0.8;0.8;450;0;70
            2;hay;Meadow, young;860;80;0.7;150;0.7;25;0.5;0.7;0.7;560;0;60
            3;concentrate;Grain, mixed;880;25;0.8;120;0.7;25;0.7;0.3;0.9;220;600;40
            """;

    @TempDir
    Path folder;

    private static CSVRecord feed(String table, String name) {
        return Run.withInput(table, "feeds", name, "--feeds=-", "--format=csv")
                .rows()
                .get(0);
    }

    private Run mapped(String diets, String mapping) {
        return Run.withInput(diets, "simulate", "-", "--format=csv", "--mapping", Run.file(folder, "map.csv", mapping));
    }

    @Test
    void theLayoutOfNasemNeedsNoOption() {
        String table = """
                UID,Fd_Name,Fd_Type,Fd_DM,Fd_NDF,Fd_CP,Fd_St,Fd_WSC,Fd_CPARU,Fd_CPCRU,Fd_KdRUP,Fd_NPN_CP,Fd_CFat,Fd_Ash
                1,"Meadow, cut",Forage,35,50,17,2,6,50,10,7,0,4,10
                2,Some oil,Concentrate,99,0,0,0,0,0,0,0,,99,0
                """;
        CSVRecord meadow = feed(table, "Meadow, cut");
        assertThat(number(meadow, "dm_g_kg")).isEqualTo(350);
        assertThat(number(meadow, "cp_g_kg")).isEqualTo(170);
        assertThat(number(meadow, "cp_kd_pct_h")).isEqualTo(7);
        assertThat(number(meadow, "roughage_pct")).isEqualTo(100);
        assertThat(number(feed(table, "Some oil"), "roughage_pct")).isZero();
    }

    @Test
    void theLayoutOfTheDlgNeedsNoOption() {
        assertThat(number(feed(DLG, "Grain, mixed"), "roughage_pct")).isZero();
        assertThat(number(feed(DLG, "Meadow, young (row 4)"), "dm_g_kg")).isEqualTo(860);
    }

    @Test
    void aNameOnTwoRowsMeansNeither() {
        Run run = Run.withInput(
                "feed;dmi_kg_d\nMeadow, young;18\n", "simulate", "-", "--feeds", Run.file(folder, "dlg.csv", DLG));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("cannot be used", "Meadow, young (row 3)");
    }

    @Test
    void theExampleMapsAnExportAndLeavesTheDietTableAlone() {
        Run run = Run.withInput(
                "feed,dmi_kg_d\nNorth clamp,14\nDairy meal,6\n",
                "simulate",
                "-",
                "--format=csv",
                "--feeds",
                example("lab-export.csv"),
                "--mapping",
                example("lab-mapping.csv"));
        Run twin = Run.simulate("""
                feed,dmi_kg_d,ash_g_kg,cp_g_kg,fat_g_kg,ndf_g_kg,starch_g_kg,sugar_g_kg,roughage_pct
                North clamp,14,102,168,38,478,0,72,100
                Dairy meal,6,68,196,44,262,248,84,0
                """);
        assertThat(run.rows()).hasSize(1);
        assertThat(run.out()).isEqualTo(twin.out());
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aUnitInTheHeadingHoldsWhenTheMappingGivesNone() {
        Run run = mapped("What,Eaten (lb/d)\ngrass silage,50\n", "heading,column\nWhat,feed\nEaten (lb/d),dmi_kg_d\n");
        assertThat(number(run.rows().get(0), "dmi_kg_d")).isEqualTo(22.6796185);
    }

    @Test
    void aColumnOrUnitThatDoesNotFitIsRefused() {
        String diets = "What,Eaten\ngrass silage,20\n";
        assertThat(mapped(diets, "heading,column\nWhat,feed\nEaten,amount\n").err())
                .contains("Row 3 of", "does not have");
        Run run = mapped(diets, "heading,column,unit\nWhat,feed,\nEaten,dmi_kg_d,% BW\n");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("its unit cannot be converted");
    }

    @Test
    void aMappingThatIsNotUsedIsSaid() {
        Run run = mapped(
                "feed,dmi_kg_d,Prot\ngrass silage,20,16\n", "heading,column,unit\nProt,cp_g_kg,%\nFib,ndf_g_kg,%\n");
        assertThat(run.err()).contains("as the header lacks \"Fib\"", "map.csv was not used");
    }
}
