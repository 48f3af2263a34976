package org.rumenkit.modules.manure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * Methane from stored manure and from manure dropped on pasture, after section 4.2 of Van Bruggen et al. (2014): head
 * times organic matter times its methane potential (B0), the methane conversion factor (MCF) and methane's density.
 */
public final class ManureMethane implements Plugin {
    private static final String OPTION = "dairy-excretion";
    private static final String PASTURE = "pasture";
    private static final String METHOD = "Tier 2";
    private static final String FROM_RATION = METHOD + ", organic matter from the ration";
    private static final String PER_HEAD = "kg/head/yr";

    private static final Column CATEGORY = Column.text("category").required();
    private static final Column MANURE = Column.text("manure").required();
    private static final Column SHARE = Column.number("animals_pct")
            .required()
            .between(0, 100)
            .unit("%")
            .usually(0.01, 100)
            .share();
    private static final Column AMOUNT =
            Column.number("manure_kg_yr").required().atLeast(0).unit(PER_HEAD).usually(1, 50_000);
    private static final Column CONTENT = Column.number("om_g_kg")
            .required()
            .between(0, 1000)
            .unit("g/kg manure")
            .usually(10, 900);
    private static final Column CONVERSION =
            Column.number("mcf").required().between(0, 1).unit("fraction").usually(0.001, 0.9);
    private static final Column GROUP = Column.text("group").required();
    private static final Column POTENTIAL = Column.number("b0_m3_kg")
            .required()
            .between(0, 1)
            .unit("m3 CH4/kg organic matter")
            .usually(0.05, 0.6);
    private static final Column DENSITY = Column.number("ch4_kg_m3")
            .required()
            .between(0.6, 0.8)
            .unit("kg/m3")
            .usually(0.65, 0.72);
    private static final Column PARENT = Column.text("counted_with").required();

    private static final TableSpec PRODUCTION = TableSpec.of(
                    ManureMethane.class,
                    "manure-ch4-production",
                    "Slurry, solid and pasture manure per head, its organic matter and its methane conversion factor.")
            .keyedBy(CATEGORY, MANURE)
            .withValues(SHARE, AMOUNT, CONTENT, CONVERSION)
            .restatedIn(
                    "nitrogen-excretion.csv",
                    "the share at pasture",
                    rows -> TableSpec.percent(rows, AMOUNT, MANURE, PASTURE))
            .restatedIn(
                    "nitrogen-systems.csv",
                    "the share of slurry",
                    rows -> TableSpec.percent(
                            rows.stream()
                                    .filter(row -> !row.text(MANURE).equals(PASTURE))
                                    .toList(),
                            SHARE,
                            MANURE,
                            "slurry"));
    private static final TableSpec POTENTIALS = TableSpec.of(
                    ManureMethane.class,
                    "manure-ch4-potential",
                    "The most methane that a group's manure can give (B0).")
            .keyedBy(GROUP)
            .withValues(POTENTIAL, DENSITY);
    private static final TableSpec INCLUDED = TableSpec.of(
                    ManureMethane.class, "manure-ch4-included", "Categories whose manure is in that of another.")
            .keyedBy(CATEGORY)
            .withValues(PARENT);

    /** For ServiceLoader. */
    public ManureMethane() {}

    @Override
    public Declaration declaration() {
        Declaration.Builder plugin = Declaration.builder("manure-ch4", "Methane from manure in storage and on pasture")
                .reads(PRODUCTION, POTENTIALS, INCLUDED)
                .needs("animals", "categories")
                .uses(GrazingShift.PRODUCT)
                .option(
                        OPTION,
                        "Where the dairy cows' excretion comes from: the tables, or the simulated ration.",
                        "published",
                        "ration")
                .needsWith(OPTION, "dairy-cows")
                .emits(Substance.CH4);
        IpccChoice.withTier(plugin, "Under the IPCC guidelines, 1 takes their Tier 1 for cattle too.");
        return IpccChoice.withFactors(plugin).build();
    }

    @Override
    public void run(Context context) {
        List<String> categories = labels(context, "category");
        DataTable production = context.table(PRODUCTION)
                .requireKnown(CATEGORY, categories)
                .requireKnown(MANURE, List.of("slurry", "solid", PASTURE));
        DataTable included =
                context.table(INCLUDED).requireKnown(CATEGORY, categories).requireKnown(PARENT, categories);
        context.table(POTENTIALS).requireKnown(GROUP, labels(context, "group"));
        Optional<IpccMethods> ipcc = IpccChoice.of(context).map(choice -> new IpccMethods(context, choice));
        for (Entry animal : context.need("animals")) {
            String category = animal.label("category");
            DataTable manures = production.where(CATEGORY, category);
            Optional<DataRow> inAnother = included.find(category);
            if (ipcc.isPresent()) {
                byGuidelines(ipcc.get(), animal, manures);
            } else if (inAnother.isEmpty() && manures.isEmpty()) {
                listAsMissing(context, animal, production);
            } else if (inAnother.isEmpty()) {
                estimate(context, animal, manures);
            } else if (!manures.isEmpty()) {
                throw inAnother
                        .get()
                        .refuse(
                                CATEGORY,
                                "The manure of " + category + " is also in " + PRODUCTION.file()
                                        + ", and would count twice. Remove it from one of the two.");
            }
        }
    }

    private static List<String> labels(Context context, String name) {
        return context.need("categories").stream()
                .map(entry -> entry.label(name))
                .distinct()
                .toList();
    }

    private static void listAsMissing(Context context, Entry animal, DataTable production) {
        String category = animal.label("category");
        if (!production.isEmpty()
                && !animal.figure().isMissing()
                && animal.figure().value() > 0) {
            throw production.refuse("There is no row for \"" + category + "\" in " + context.factorYear()
                    + ". Add one, or name the category in " + INCLUDED.file() + ".");
        }
        context.emit(
                Emission.of(Substance.CH4, Stage.STORAGE, category, METHOD, production.lacks("manure of " + category))
                        .withGroup(animal.label("group")));
    }

    private static void byGuidelines(IpccMethods ipcc, Entry animal, DataTable manures) {
        String category = animal.label("category");
        Context context = ipcc.context();
        Optional<Figure> solids = ipcc.solids(category);
        if (solids.isEmpty()) {
            ipcc.tier1(animal);
            return;
        }
        Map<String, Figure> amounts = new LinkedHashMap<>();
        organicMatter(manures, category).forEach((row, matter) -> amounts.put(row.text(MANURE), matter));
        GrazingShift.apply(context, category, amounts, PASTURE::equals);
        if (isFromRation(context, category)) {
            ipcc.tier2(animal, FROM_RATION, faeces(context), amounts);
        } else {
            ipcc.tier2(animal, METHOD, solids.get(), amounts);
        }
    }

    private static boolean isFromRation(Context context, String category) {
        return category.equals("dairy cows") && context.option(OPTION).equals("ration");
    }

    private static Figure faeces(Context context) {
        return context.find("dairy-cows", Map.of("region", "NL", "quantity", "faecal organic matter"))
                .orElseThrow(() -> new IllegalStateException("dairy-cows has no faecal organic matter for NL"));
    }

    private static void estimate(Context context, Entry animal, DataTable manures) {
        String category = animal.label("category");
        DataRow potential = context.table(POTENTIALS).get(animal.label("group"));
        Map<DataRow, Figure> organicMatter = organicMatter(manures, category);
        GrazingShift.apply(
                context, category, organicMatter, row -> row.text(MANURE).equals(PASTURE));
        boolean fromRation = isFromRation(context, category);
        if (fromRation) {
            replaceByFaeces(context, manures, organicMatter);
        }
        organicMatter.forEach((row, matter) -> {
            String manure = row.text(MANURE);
            Figure factor = matter.times(potential.figure(POTENTIAL))
                    .times(row.figure(CONVERSION))
                    .times(potential.figure(DENSITY))
                    .named("emission factor: " + manure, "kg CH4/head/yr");
            context.emit(Emission.of(
                            Substance.CH4,
                            manure.equals(PASTURE) ? Stage.GRAZING : Stage.STORAGE,
                            category,
                            fromRation ? FROM_RATION : METHOD,
                            animal.figure().times(factor).named("manure CH4", Substance.CH4.unit()))
                    .withGroup(animal.label("group"))
                    .withDetail(manure));
        });
    }

    /** Returns the organic matter in each manure, per head of the whole category. */
    private static Map<DataRow, Figure> organicMatter(DataTable manures, String category) {
        // Slurry and solid manure divide the animals between them; pasture manure comes on top.
        DataTable housed = manures.where(row -> !row.text(MANURE).equals(PASTURE));
        Map<DataRow, Figure> shares =
                housed.isEmpty() ? Map.of() : housed.shares(SHARE, category + " on slurry and solid manure");
        Map<DataRow, Figure> matter = new LinkedHashMap<>();
        for (DataRow row : manures.rows()) {
            matter.put(
                    row,
                    row.figure(AMOUNT)
                            .percent(shares.getOrDefault(row, row.figure(SHARE)))
                            .times(row.figure(CONTENT))
                            .over(1000)
                            .named("organic matter: " + row.text(MANURE), PER_HEAD));
        }
        return matter;
    }

    /** The ration says how much organic matter there is; the table still says where it lands. */
    private static void replaceByFaeces(Context context, DataTable manures, Map<DataRow, Figure> organicMatter) {
        Figure faeces = faeces(context);
        Figure total = Figure.sum(organicMatter.values()).named("organic matter in the table", PER_HEAD);
        if (total.value() == 0) {
            throw manures.refuse("The dairy cows have no organic matter, so that of the ration cannot be divided"
                    + " over storage and pasture. Enter their manure.");
        }
        organicMatter.replaceAll((row, matter) -> faeces.times(matter)
                .over(total)
                .named("organic matter from the ration: " + row.text(MANURE), PER_HEAD));
    }
}
