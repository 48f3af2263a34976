package org.rumenkit.cli.internal.commands;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.cli.internal.console.Exit;
import org.rumenkit.cli.internal.options.IpccNames;
import org.rumenkit.cli.internal.options.OutputOptions;
import org.rumenkit.ipcc.AnimalFiles;
import org.rumenkit.ipcc.Guidelines;
import org.rumenkit.ipcc.Setting.Region;
import org.rumenkit.reports.cattle.Tier2Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Applies the IPCC's net-energy method to a table of cattle. */
@Command(
        description = "Compute cattle's intake, methane and nitrogen by the IPCC's Tier 2.",
        footer = {
            "",
            "A cow in milk needs the columns animal, body_weight_kg, milk_kg_d, milk_fat_pct,",
            "pregnant_pct, feeding (stall, pasture or range) and de_pct. For the other",
            "columns, see docs/ipcc.md.",
            "",
            "Examples:",
            "  rumenkit tier2 examples/tier2/herd.csv",
            "  rumenkit tier2 examples/tier2/herd.csv --guidelines 2006 --output herd.xlsx",
            "  rumenkit tier2 examples/tier2/table-10a1.csv --format csv"
        })
public final class Tier2Command implements Subcommand {
    @Parameters(
            paramLabel = "ANIMALS",
            description = "A table with a row for each group of cattle; - is standard input.")
    private String file = "";

    @Option(names = "--guidelines", paramLabel = "YEAR", description = "2019 (the default) or 2006.")
    private String year = "2019";

    @Option(
            names = "--region",
            paramLabel = "NAME",
            description = "The IPCC region of rows that name none, such as western-europe. Adds its Tier 1 factor.")
    private @Nullable String region;

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Override
    public Exit run(Console console) {
        Guidelines guidelines = IpccNames.edition(year);
        Optional<Region> place = IpccNames.region("--region", region);
        return outputOptions.write(
                Tier2Report.of(AnimalFiles.read(console.source(file), guidelines, place, console::warn)), console);
    }
}
