package org.rumenkit.reports.manure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.rumenkit.manure.Farm;
import org.rumenkit.manure.Herd;
import org.rumenkit.reports.Remarks;
import org.rumenkit.reports.Report;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Grid;
import org.rumenkit.reports.document.Listing;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.messages.Words;

/** Each farm's nitrogen, and the land that it needs. Programs get a row for each herd, and no subtotals. */
public final class ManureReport extends Report {
    /** A result that adds up over herds. */
    private record Amount(String column, int decimals, ToDoubleFunction<Herd> figure) {}

    private record FarmHerd(Farm farm, Herd herd) {}

    private static final List<Amount> AMOUNTS = List.of(
            new Amount("excreted_kg_yr", 0, Herd::excreted),
            new Amount("lost_kg_yr", 0, Herd::lost),
            new Amount("manure_kg_yr", 0, Herd::inManure),
            new Amount("ha_170", 1, Herd::hectares),
            new Amount("ha_250", 1, Herd::hectaresWithDerogation));
    private static final List<ToDoubleFunction<Herd>> NITROGEN = List.of(Herd::excreted, Herd::lost, Herd::inManure);

    private final List<Farm> farms;
    private final boolean byFarm;

    private ManureReport(List<Farm> farms, boolean byFarm) {
        super("Nitrogen in manure", "");
        this.farms = List.copyOf(farms);
        this.byFarm = byFarm;
    }

    /** Reports on each herd of some farms. */
    public static ManureReport of(List<Farm> farms) {
        return new ManureReport(farms, false);
    }

    /** Returns this report as one table with a row for each farm. */
    public ManureReport byFarm() {
        return new ManureReport(farms, true);
    }

    @Override
    protected void tabulate(Output output, Remarks remarks) {
        (byFarm ? farmRows() : herdRows()).write(output::table);
    }

    @Override
    protected void describe(Document document, Remarks remarks) {
        if (byFarm) {
            farmRows().write(document::table);
            return;
        }
        for (Farm farm : farms) {
            Grid grid = new Grid("herd", "places", "excreted", "lost", "in manure");
            for (Herd herd : farm.herds()) {
                grid.row(row(
                        herd.standard().category().toString(),
                        Words.number(herd.places()),
                        figure -> figure.applyAsDouble(herd)));
                grid.note(rates(herd));
            }
            document.heading(title(farm));
            document.grid(grid.row(row("Total", "", farm::total)));
            document.paragraph(land(farm));
        }
        caveats(farms).forEach(document::paragraph);
    }

    private Listing<FarmHerd> herdRows() {
        Listing<FarmHerd> table = new Listing<>(farms.stream()
                        .flatMap(farm -> farm.herds().stream().map(herd -> new FarmHerd(farm, herd)))
                        .toList())
                .text("farm", row -> row.farm.name());
        StandardsReport.named(table, row -> row.herd.standard())
                .number("places", 0, row -> row.herd.places())
                .number("excretion_kg_yr", 3, row -> row.herd.excretion())
                .number("loss_pct", 1, row -> row.herd.lossPercent());
        AMOUNTS.forEach(
                amount -> table.number(amount.column, amount.decimals, row -> amount.figure.applyAsDouble(row.herd)));
        return table.text("basis", row -> basis(row.herd))
                .text("source", row -> row.herd.standard().source());
    }

    private Listing<Farm> farmRows() {
        Listing<Farm> table = new Listing<>(farms).text("farm", Farm::name);
        AMOUNTS.forEach(amount -> table.number(amount.column, amount.decimals, farm -> farm.total(amount.figure)));
        return table.text("derogation", farm -> Words.word(farm.derogation()).replace('_', ' '))
                .number("ha_needed", 1, Farm::hectaresNeeded)
                .number("land_ha", 1, farm -> farm.land().orElse(Double.NaN))
                .number("ha_short", 1, farm -> farm.hectaresShort().orElse(Double.NaN));
    }

    /** Returns in what a herd departs from the standard of the system that was named. */
    private static String basis(Herd herd) {
        List<String> parts = new ArrayList<>();
        herd.ownExcretion().ifPresent(any -> parts.add("own excretion"));
        herd.ownLossPercent().ifPresent(any -> parts.add("own loss"));
        herd.scrubber()
                .ifPresent(scrubber ->
                        parts.add("liquid removed from " + (scrubber.code() + " " + scrubber.system()).strip()));
        return parts.isEmpty() ? "standard" : String.join("; ", parts);
    }

    private static List<String> row(String label, String places, ToDoubleFunction<ToDoubleFunction<Herd>> value) {
        return Stream.concat(
                        Stream.of(label, places),
                        NITROGEN.stream().map(figure -> Words.fixed(value.applyAsDouble(figure), 0)))
                .toList();
    }

    private static String title(Farm farm) {
        return (farm.name().isEmpty() ? "Nitrogen" : farm.name()) + ", in kg N per year";
    }

    private static List<String> caveats(List<Farm> farms) {
        String law = "Standards, limits and conditions are those for 2006 (Groenestein et al., 2005), not today's law.";
        boolean removed = farms.stream()
                .flatMap(farm -> farm.herds().stream())
                .anyMatch(herd -> herd.scrubber().isPresent());
        return removed
                ? List.of(
                        law,
                        "Where scrubber liquid is removed, the conventional loss applies; part of it leaves in the liquid.")
                : List.of(law);
    }

    private static String rates(Herd herd) {
        String rate = Words.number(herd.excretion()) + " kg per place, " + Words.number(herd.lossPercent()) + "% lost ("
                + basis(herd) + ")";
        String housing = herd.standard().housing().toString();
        return housing.isEmpty() ? rate : housing + ": " + rate;
    }

    private static String land(Farm farm) {
        String standard =
                "At " + Farm.LIMIT + " kg N per ha the manure needs " + hectares(farm.total(Herd::hectares)) + ". ";
        String reduced = hectares(farm.total(Herd::hectaresWithDerogation));
        String would = "With the derogation (" + Farm.DEROGATION_LIMIT + " kg for cattle manure) it would need "
                + reduced + ", but ";
        double share = farm.grasslandPercent().orElse(0);
        // A share just under the limit must not be rounded up to it.
        String grass = (Math.abs(share - Farm.LEAST_GRASSLAND) < 1 ? Words.number(share) : Words.fixed(share, 0))
                + "% of the land is grassland";
        String derogation = switch (farm.derogation()) {
            case APPLIES ->
                "The derogation applies, since it is requested and " + grass + ": with " + Farm.DEROGATION_LIMIT
                        + " kg for cattle manure it needs " + reduced + ".";
            case NO_CATTLE ->
                "The derogation to " + Farm.DEROGATION_LIMIT + " kg is for cattle manure, of which there is none.";
            case LAND_UNKNOWN ->
                would + "that takes a request and " + Farm.LEAST_GRASSLAND
                        + "% grassland. Give land_ha, grassland_ha and derogation to test it.";
            case TOO_LITTLE_GRASSLAND -> would + grass + ", and it takes " + Farm.LEAST_GRASSLAND + "%.";
            case NOT_REQUESTED -> would + "it is not requested. Enter yes under derogation if it is.";
        };
        if (farm.land().isEmpty()) {
            return standard + derogation;
        }
        double lacking = farm.hectaresShort().orElseThrow();
        String amount = lacking < 0.05 ? "less than 0.1 ha" : hectares(lacking);
        return standard + derogation + " The farm has " + hectares(farm.land().orElseThrow()) + ", which is "
                + (lacking > 0 ? amount + " too little." : "enough.");
    }

    private static String hectares(double area) {
        return Words.fixed(area, 1) + " ha";
    }
}
