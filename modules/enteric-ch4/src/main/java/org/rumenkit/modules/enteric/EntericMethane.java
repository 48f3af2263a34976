package org.rumenkit.modules.enteric;

import static org.rumenkit.modules.enteric.EmissionFactors.CATEGORY;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Declaration;
import org.rumenkit.inventory.Emission;
import org.rumenkit.inventory.Entry;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Plugin;
import org.rumenkit.inventory.Stage;
import org.rumenkit.inventory.Substance;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.inventory.guidelines.IpccChoice;
import org.rumenkit.tables.Column;

/**
 * Methane from rumen and hindgut: head times an emission factor. Also provides {@code enteric-tiers}, the kg CH4 by
 * every tier that can be computed, with the labels category, region and tier.
 */
public final class EntericMethane implements Plugin {
    private static final String OPTION = "tier";
    private static final String PRODUCT = "enteric-tiers";
    private static final String NONE = "none";
    private static final Column TIER = Column.text("tier").required();
    private static final TableSpec METHODS = TableSpec.of(
                    EntericMethane.class, "enteric-methods", "The tier of each category: 1, 2, 3, published or none.")
            .keyedBy(CATEGORY)
            .withValues(TIER);

    /** The animals of a category in one region. */
    private record Herd(String category, String group, String region, Figure head) {}

    /** For ServiceLoader. */
    public EntericMethane() {}

    @Override
    public Declaration declaration() {
        Declaration.Builder plugin = Declaration.builder("enteric-ch4", "Enteric methane at Tier 1, 2 or 3")
                .reads(
                        METHODS,
                        EmissionFactors.DEFAULTS,
                        EmissionFactors.CONVERSIONS,
                        EmissionFactors.INTAKES,
                        EmissionFactors.PUBLISHED)
                .needs("animals", "categories", "dairy-cows")
                .provides(PRODUCT)
                .emits(Substance.CH4);
        IpccChoice.withTier(
                plugin, "The method to prefer wherever it can be computed; table follows enteric-methods.csv.");
        return IpccChoice.withFactors(plugin).build();
    }

    @Override
    public void run(Context context) {
        List<String> categories = context.need("categories").stream()
                .map(entry -> entry.label("category"))
                .toList();
        DataTable methods = context.table(METHODS)
                .requireKnown(CATEGORY, categories)
                .requireKnown(TIER, List.of("1", "2", "3", "published", NONE));
        EmissionFactors factors = new EmissionFactors(context, categories);
        List<Entry> animals = context.need("animals");
        List<Entry> without = new ArrayList<>();
        for (Entry animal : animals) {
            chosen(methods.get(animal.label("category")))
                    .ifPresentOrElse(
                            tier -> herds(animal, factors).forEach(herd -> estimate(context, factors, herd, tier)),
                            () -> without.add(animal));
        }
        noteLeftOut(context, animals, without);
    }

    private static Optional<Tier> chosen(DataRow row) {
        Optional<Tier> tier = Tier.named(row.text(TIER));
        if (tier.equals(Optional.of(Tier.THREE)) && !row.text(CATEGORY).equals(EmissionFactors.DAIRY_COWS)) {
            throw row.refuse(TIER, "Tier 3 is for dairy cows only. Choose 1, 2 or published.");
        }
        return tier;
    }

    private static List<Herd> herds(Entry animal, EmissionFactors factors) {
        String category = animal.label("category");
        String group = animal.label("group");
        List<Herd> herds = new ArrayList<>();
        factors.regions(category)
                .forEach((region, share) -> herds.add(new Herd(
                        category,
                        group,
                        region,
                        animal.figure().percent(share).named(category + " in " + region, "head"))));
        return herds.isEmpty() ? List.of(new Herd(category, group, EmissionFactors.NATION, animal.figure())) : herds;
    }

    private static void estimate(Context context, EmissionFactors factors, Herd herd, Tier chosen) {
        Function<Tier, Figure> methane = tier -> herd.head()
                .times(factors.of(tier, herd.category(), herd.region()))
                .named("enteric CH4", Substance.CH4.unit());
        for (Tier tier : Tier.values()) {
            Figure figure = methane.apply(tier);
            if (!figure.isMissing()) {
                context.provide(
                        PRODUCT,
                        Map.of("category", herd.category(), "region", herd.region(), "tier", tier.label()),
                        figure);
            }
        }
        // Tier 1 is no last resort: it would put a break in a time series without anyone having chosen it.
        Optional<Tier> used = Stream.concat(
                        Tier.named(context.option(OPTION)).stream(), Stream.of(chosen, Tier.PUBLISHED))
                .filter(tier -> !methane.apply(tier).isMissing())
                .findFirst();
        if (used.isEmpty() && !herd.head().isMissing() && herd.head().value() > 0) {
            factors.refuseGap(chosen, herd.category());
        }
        Tier tier = used.orElse(chosen);
        if (tier == Tier.ONE && herd.group().equals("cattle") && factors.isOf1996(herd.category())) {
            context.note(
                    "Tier 1 of cattle takes the IPCC's defaults of 1996, which may no longer be reported. For today's, add --option guidelines=2006 or guidelines=2019.");
        }
        context.emit(
                Emission.of(Substance.CH4, Stage.ENTERIC, herd.category(), factors.method(tier), methane.apply(tier))
                        .withGroup(herd.group())
                        .withRegion(herd.region()));
    }

    private static void noteLeftOut(Context context, List<Entry> animals, List<Entry> without) {
        Set<String> names = new LinkedHashSet<>();
        for (Entry animal : without) {
            boolean wholeGroup = animals.stream()
                    .filter(other -> other.label("group").equals(animal.label("group")))
                    .allMatch(without::contains);
            names.add(animal.label(wholeGroup ? "group" : "category"));
        }
        if (!names.isEmpty()) {
            context.note("Enteric CH4 has no method, and so no line, for " + String.join(", ", names) + "; see "
                    + METHODS.file() + ".");
        }
    }
}
