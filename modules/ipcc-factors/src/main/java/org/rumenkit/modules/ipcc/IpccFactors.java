package org.rumenkit.modules.ipcc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Declaration;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Plugin;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.inventory.guidelines.IpccChoice;
import org.rumenkit.ipcc.DefaultTable;
import org.rumenkit.ipcc.Term;
import org.rumenkit.tables.Column;

/**
 * Provides {@code ipcc-factors}: the guidelines' factors in the inventory's own categories, for the plugins that have the
 * option {@code guidelines}. The labels are quantity and subject; docs/ipcc.md lists them.
 */
public final class IpccFactors implements Plugin {
    static final Column CATEGORY = Column.text("category").required();

    private static final String PRODUCT = IpccChoice.PRODUCT;
    private static final List<String> SHEEP_AND_OTHERS =
            List.of("sheep", "goats", "horses", "asses", "rabbits", "fur animals");

    private static final Column ANIMAL = Column.text("animal").required();
    private static final Column KIND = Column.text("kind").required();
    private static final Column SYSTEM = Column.text("system").required();
    private static final TableSpec ANIMALS = TableSpec.of(
                    IpccFactors.class,
                    "ipcc-categories",
                    "The animal of the IPCC's tables that each category counts as.")
            .keyedBy(CATEGORY)
            .withValues(ANIMAL);
    private static final TableSpec KINDS = TableSpec.of(
                    IpccFactors.class,
                    "ipcc-manure-kinds",
                    "The manure system of the IPCC's tables that each kind of manure counts as.")
            .keyedBy(KIND)
            .withValues(SYSTEM);

    /** For ServiceLoader. */
    public IpccFactors() {}

    @Override
    public Declaration declaration() {
        return IpccChoice.withOption(
                        Declaration.builder(PRODUCT, "The factors of the IPCC guidelines of 2006 and 2019"))
                .reads(SettingTable.TABLE, ANIMALS, CattleFigures.TABLE, KINDS)
                .reads(Defaults.SPECS.values().toArray(TableSpec[]::new))
                .needs("categories")
                .uses(CattleFigures.HERDS)
                .provides(PRODUCT)
                .build();
    }

    @Override
    public void run(Context context) {
        Defaults defaults = new Defaults(context, SettingTable.read(context));
        List<String> categories = context.need("categories").stream()
                .map(entry -> entry.label("category"))
                .toList();
        DataTable animals =
                context.table(ANIMALS).requireKnown(CATEGORY, categories).requireKnown(ANIMAL, defaults.animals());
        DataTable kinds = context.table(KINDS).requireKnown(SYSTEM, defaults.systems());
        CattleFigures cattle = new CattleFigures(context, defaults, categories);
        Map<String, Figure> manures = new HashMap<>();
        for (String category : categories) {
            Optional<String> animal = animals.find(category).map(row -> Defaults.word(row, ANIMAL));
            Figure unknown = animals.lacks("animal for " + category);
            provide(
                    context,
                    "enteric Tier 1",
                    category,
                    animal.map(name -> defaults.figure(DefaultTable.ENTERIC, name))
                            .orElse(unknown));
            provide(
                    context,
                    "manure Tier 1",
                    category,
                    animal.map(name -> manures.computeIfAbsent(name, any -> ManureFactors.tier1(defaults, name)))
                            .orElse(unknown));
            provide(
                    context,
                    "EF3 at pasture",
                    category,
                    animal.map(name -> defaults.figure(
                                    DefaultTable.N2O,
                                    SHEEP_AND_OTHERS.contains(name) ? "ef3 pasture so" : "ef3 pasture cpp"))
                            .orElse(unknown));
            if (animal.filter(name -> name.endsWith("cattle")).isPresent()) {
                provideCattle(context, category, cattle.of(category));
                provide(
                        context,
                        "CH4 yield of pasture",
                        category,
                        ManureFactors.tier2(defaults, animal.get(), "pasture"));
                for (String manure : List.of("slurry", "solid")) {
                    provide(
                            context,
                            "CH4 yield of " + manure,
                            category,
                            ManureFactors.tier2(
                                    defaults, animal.get(), Defaults.word(kinds.get("cattle " + manure), SYSTEM)));
                }
            }
        }
        for (DataRow kind : kinds.rows()) {
            provide(
                    context,
                    "EF3",
                    Defaults.word(kind, KIND),
                    defaults.figure(DefaultTable.N2O, "ef3 " + Defaults.word(kind, SYSTEM)));
        }
        provideGeneral(context, defaults, DefaultTable.N2O, "EF1", "EF4", "EF5");
        provideGeneral(context, defaults, DefaultTable.ORGANIC_SOILS, "EF2");
        provideGeneral(context, defaults, DefaultTable.FRACTIONS, "FracGASF", "FracGASM", "FracLEACH");
    }

    private static void provideGeneral(Context context, Defaults defaults, DefaultTable table, String... factors) {
        for (String factor : factors) {
            provide(context, factor, "", defaults.figure(table, factor));
        }
    }

    private static void provideCattle(Context context, String category, Map<Term, Figure> terms) {
        terms.forEach((term, figure) ->
                provide(context, term == Term.ENTERIC_METHANE ? "enteric Tier 2" : term.label(), category, figure));
    }

    private static void provide(Context context, String quantity, String subject, Figure figure) {
        context.provide(PRODUCT, Map.of("quantity", quantity, "subject", subject), figure);
    }
}
