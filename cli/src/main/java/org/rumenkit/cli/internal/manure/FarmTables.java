package org.rumenkit.cli.internal.manure;

import static org.rumenkit.cli.internal.manure.Field.number;
import static org.rumenkit.cli.internal.manure.Field.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.rumenkit.manure.Farm;
import org.rumenkit.manure.Herd;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.messages.Words;

/** Writes results with a row for each herd or for each farm. Neither table holds subtotals. */
final class FarmTables {
    /** A result that adds up over herds. */
    private record Amount(String column, int decimals, ToDoubleFunction<Herd> figure) {}

    private record Line(Farm farm, Herd herd) {}

    private static final List<Amount> AMOUNTS = List.of(
            new Amount("excreted_kg_yr", 0, Herd::excreted),
            new Amount("lost_kg_yr", 0, Herd::lost),
            new Amount("manure_kg_yr", 0, Herd::inManure),
            new Amount("ha_170", 1, Herd::hectares),
            new Amount("ha_250", 1, Herd::hectaresWithDerogation));

    private FarmTables() {}

    static void herds(List<Farm> farms, Output output) {
        List<Field<Herd>> ofHerd = new ArrayList<>();
        StandardTables.NAMES.forEach(field -> ofHerd.add(field.of(Herd::standard)));
        ofHerd.add(number("places", 0, Herd::places));
        ofHerd.add(number("excretion_kg_yr", 3, Herd::excretion));
        ofHerd.add(number("loss_pct", 1, Herd::lossPercent));
        AMOUNTS.forEach(amount -> ofHerd.add(number(amount.column(), amount.decimals(), amount.figure())));
        ofHerd.add(text("basis", FarmTables::basis));
        ofHerd.add(text("source", herd -> herd.standard().source()));

        List<Field<Line>> fields =
                new ArrayList<>(List.of(text("farm", line -> line.farm().name())));
        ofHerd.forEach(field -> fields.add(field.of(Line::herd)));
        Field.write(
                fields,
                farms.stream()
                        .flatMap(farm -> farm.herds().stream().map(herd -> new Line(farm, herd)))
                        .toList(),
                output);
    }

    static void farms(List<Farm> farms, Output output) {
        List<Field<Farm>> fields = new ArrayList<>(List.of(text("farm", Farm::name)));
        AMOUNTS.forEach(
                amount -> fields.add(number(amount.column(), amount.decimals(), farm -> farm.total(amount.figure()))));
        fields.add(text("derogation", farm -> Words.word(farm.derogation()).replace('_', ' ')));
        fields.add(number("ha_needed", 1, Farm::hectaresNeeded));
        fields.add(number("land_ha", 1, farm -> farm.land().orElse(Double.NaN)));
        fields.add(number("ha_short", 1, farm -> farm.hectaresShort().orElse(Double.NaN)));
        Field.write(fields, farms, output);
    }

    /** Returns in what a herd departs from the standard of the system that was named. */
    static String basis(Herd herd) {
        List<String> parts = new ArrayList<>();
        herd.ownExcretion().ifPresent(any -> parts.add("own excretion"));
        herd.ownLossPercent().ifPresent(any -> parts.add("own loss"));
        herd.scrubber()
                .ifPresent(scrubber ->
                        parts.add("liquid removed from " + (scrubber.code() + " " + scrubber.system()).strip()));
        return parts.isEmpty() ? "standard" : String.join("; ", parts);
    }
}
