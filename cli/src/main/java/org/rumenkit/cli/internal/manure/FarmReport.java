package org.rumenkit.cli.internal.manure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rumenkit.cli.internal.document.Document;
import org.rumenkit.cli.internal.text.Text;
import org.rumenkit.manure.Farm;
import org.rumenkit.manure.Herd;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.messages.Words;

/** The report for people: each farm's nitrogen, and the land that it needs. */
final class FarmReport {
    private static final int LABEL = 50;
    private static final int CELL = 12;
    private static final List<ToDoubleFunction<Herd>> NITROGEN = List.of(Herd::excreted, Herd::lost, Herd::inManure);

    private FarmReport() {}

    static void write(List<Farm> farms, Output output) {
        for (Farm farm : farms) {
            output.print(Text.wrap(title(farm), 0, 2));
            output.print(line("", "places", Stream.of("excreted", "lost", "in manure")));
            farm.herds().forEach(herd -> output.print(herd(herd)));
            output.print(line("Total", "", NITROGEN.stream().map(figure -> Words.fixed(farm.total(figure), 0))));
            output.print("\n" + Text.wrap(land(farm), 2, 2) + "\n");
        }
        caveats(farms).forEach(caveat -> output.print(caveat + "\n"));
    }

    /** Writes the same on a web page, where columns take a table. */
    static void write(List<Farm> farms, Document page) {
        for (Farm farm : farms) {
            page.heading(title(farm));
            List<List<String>> rows = new ArrayList<>();
            rows.add(List.of("herd", "places", "excreted", "lost", "in manure"));
            for (Herd herd : farm.herds()) {
                rows.add(row(
                        herd.standard().category() + "; " + basis(herd),
                        Words.number(herd.places()),
                        figure -> figure.applyAsDouble(herd)));
            }
            rows.add(row("Total", "", farm::total));
            page.table(rows);
            page.paragraph(land(farm));
        }
        caveats(farms).forEach(page::paragraph);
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

    private static String basis(Herd herd) {
        String rate = Words.number(herd.excretion()) + " kg per place, " + Words.number(herd.lossPercent()) + "% lost ("
                + FarmTables.basis(herd) + ")";
        String housing = herd.standard().housing().toString();
        return housing.isEmpty() ? rate : housing + ": " + rate;
    }

    private static String herd(Herd herd) {
        return line(
                        herd.standard().category().toString(),
                        Words.number(herd.places()),
                        NITROGEN.stream().map(figure -> Words.fixed(figure.applyAsDouble(herd), 0)))
                + Text.wrap(basis(herd), 6, 6);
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

    private static String line(String label, String places, Stream<String> cells) {
        return "  " + Text.left(label, LABEL)
                + Stream.concat(Stream.of(places), cells)
                        .map(cell -> Text.right(" " + cell, CELL))
                        .collect(Collectors.joining())
                + "\n";
    }
}
