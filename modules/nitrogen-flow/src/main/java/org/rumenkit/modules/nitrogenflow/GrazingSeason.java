package org.rumenkit.modules.nitrogenflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.Figure;
import org.rumenkit.tables.Fault;
import org.rumenkit.tables.TableException;

/**
 * Divides the grazing season's excretion over house and pasture. With the factors of the housing systems the grazing systems
 * set that division. With the published ones they move it, by as much as they differ from those that the tables assume.
 */
final class GrazingSeason {
    static final String PRODUCT = "grazing";
    static final String SUMMER = "summer housing";

    /** Assumed: by how many points the excretion table and the grazing systems may differ in the share indoors. */
    private static final double AGREEMENT = 5;

    private final Context context;
    private final boolean fromSystems;

    GrazingSeason(Context context, boolean fromSystems) {
        this.context = context;
        this.fromSystems = fromSystems;
    }

    /**
     * Returns the TAN on which a period's published housing factor acts. Ammonia follows the soiled floor more than the
     * excretion, so it changes as that per place does, and not with the TAN that grazing moves.
     *
     * @param part the period as divided, of which {@code available} is the TAN in this manure
     * @param published the herd's excretion as the table has it
     */
    Figure emitting(Herd herd, Systems.Mix mix, Excretion.Part part, List<Excretion.Part> published, Figure available) {
        Optional<Figure> ratio = given(herd.category, mix.type(), "ammonia ratio");
        Optional<Figure> before = published.stream()
                .filter(each -> each.period().equals(SUMMER) && each.tan().value() > 0)
                .map(Excretion.Part::tan)
                .findFirst();
        return fromSystems || !part.period().equals(SUMMER) || ratio.isEmpty() || before.isEmpty()
                ? available
                : available
                        .times(before.get())
                        .over(part.tan())
                        .times(ratio.get())
                        .named(
                                "TAN that the housing factor acts on: " + herd.category + ", " + mix.type(),
                                Columns.KG_N);
    }

    /** Returns a herd's excretion as the grazing of some of its manure types divides it. */
    List<Excretion.Part> divide(Herd herd, List<Systems.Mix> mixes, List<Excretion.Part> parts) {
        List<Excretion.Part> season = season(parts);
        if (season.isEmpty() || !hasGrazing(herd, mixes) || !(fromSystems || hasChanged(herd.category))) {
            return parts;
        }
        List<Excretion.Part> divided = new ArrayList<>(parts);
        divided.removeAll(season);
        if (fromSystems) {
            Figure indoors = mean(mixes, mix -> required(herd, mix, "indoors"));
            divided.add(part(herd, SUMMER, season, part -> indoors));
            divided.add(part(herd, "grazing", season, part -> Columns.rest(indoors)));
        } else {
            Function<Excretion.Part, Figure> indoors = part -> mean(mixes, mix -> staying(herd, mix, part));
            divided.add(part(herd, SUMMER, season, indoors));
            divided.add(part(herd, "grazing", season, indoors.andThen(Columns::rest)));
        }
        return divided;
    }

    /** Warns if the excretion table was not made for the grazing that it is said to assume. */
    void check(Herd herd, List<Systems.Mix> mixes, List<Excretion.Part> parts) {
        double all = nitrogen(season(parts));
        if (fromSystems || all == 0 || !hasGrazing(herd, mixes)) {
            return;
        }
        double inTable =
                100 * nitrogen(parts.stream().filter(Excretion.Part::isGrazing).toList()) / all;
        // The table may have been made for any of the herd's manure types, or for their mean.
        Function<Systems.Mix, Figure> indoors =
                mix -> given(herd.category, mix.type(), "assumed indoors").orElse(Figure.number(100 - inTable));
        double assumed = 100 - mean(mixes, indoors).value();
        boolean agrees = Stream.concat(
                        Stream.of(mean(mixes, indoors)), mixes.stream().map(indoors))
                .anyMatch(share -> Math.abs(100 - share.value() - inTable) <= AGREEMENT);
        if (parts.stream().anyMatch(part -> part.period().equals(SUMMER)) && !agrees) {
            context.warn(String.format(
                    Locale.ROOT,
                    "%s puts %.0f%% of the grazing season's nitrogen of %s at pasture, but the grazing that it assumes"
                            + " gives %.0f%%. For a scenario, change only grazing-systems.csv, which moves every"
                            + " emission. For a year's own excretion, give its grazing there and in grazing-reference.csv.",
                    Excretion.TABLE.file(),
                    inTable,
                    herd.category,
                    assumed));
        }
    }

    /** Returns the % of a part that ends up indoors. Less grazing shrinks the pasture's part in proportion, and more the house's. */
    private Figure staying(Herd herd, Systems.Mix mix, Excretion.Part part) {
        Figure now = given(herd.category, mix.type(), "indoors").orElse(Figure.number(0));
        Figure assumed = given(herd.category, mix.type(), "assumed indoors").orElse(now);
        if (part.isGrazing()) {
            return now.value() > assumed.value()
                    ? now.minus(assumed).times(100).over(Columns.rest(assumed))
                    : Figure.number(0);
        }
        return now.value() < assumed.value() ? now.times(100).over(assumed) : Figure.number(100);
    }

    private boolean hasGrazing(Herd herd, List<Systems.Mix> mixes) {
        return mixes.stream()
                .anyMatch(mix -> given(herd.category, mix.type(), "indoors").isPresent());
    }

    private boolean hasChanged(String category) {
        return Manure.HOUSED.stream()
                .anyMatch(manure -> given(category, manure, "ammonia ratio").isPresent());
    }

    private Figure required(Herd herd, Systems.Mix mix, String quantity) {
        return given(herd.category, mix.type(), quantity)
                .orElseThrow(() -> new TableException(List.of(new Fault(
                        "housing-systems.csv",
                        0,
                        "",
                        "The grazing of " + herd.category
                                + " needs a system for both slurry and solid manure. Add the one that is lacking."))));
    }

    private Optional<Figure> given(String category, String manure, String quantity) {
        return context.find(PRODUCT, Map.of("category", category, "manure", manure, "quantity", quantity));
    }

    private static List<Excretion.Part> season(List<Excretion.Part> parts) {
        return parts.stream()
                .filter(part -> part.isGrazing() || part.period().equals(SUMMER))
                .toList();
    }

    private static double nitrogen(List<Excretion.Part> parts) {
        return parts.stream().mapToDouble(part -> part.nitrogen().value()).sum();
    }

    private static Figure mean(List<Systems.Mix> mixes, Function<Systems.Mix, Figure> figure) {
        return Figure.sum(mixes.stream()
                        .map(mix -> figure.apply(mix).times(mix.share()))
                        .toList())
                .over(Figure.sum(mixes.stream().map(Systems.Mix::share).toList()));
    }

    private static Excretion.Part part(
            Herd herd, String period, List<Excretion.Part> season, Function<Excretion.Part, Figure> share) {
        String of = " by grazing system: " + herd.category + ", " + period;
        Function<Function<Excretion.Part, Figure>, Figure> sum = amount -> Figure.sum(season.stream()
                .map(part -> amount.apply(part).percent(share.apply(part)))
                .toList());
        return new Excretion.Part(
                period,
                sum.apply(Excretion.Part::nitrogen).named("N excreted" + of, Columns.KG_N),
                sum.apply(Excretion.Part::tan).named("TAN excreted" + of, Columns.KG_N),
                sum.apply(Excretion.Part::phosphate).named("phosphate excreted" + of, "kg P2O5"));
    }
}
