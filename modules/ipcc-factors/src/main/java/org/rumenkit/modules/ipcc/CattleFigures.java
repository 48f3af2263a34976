package org.rumenkit.modules.ipcc;

import static org.rumenkit.modules.ipcc.IpccFactors.CATEGORY;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.ipcc.Cattle;
import org.rumenkit.ipcc.CattleColumns;
import org.rumenkit.ipcc.DefaultTable;
import org.rumenkit.ipcc.DefaultYm;
import org.rumenkit.ipcc.Feeding;
import org.rumenkit.ipcc.Guidelines;
import org.rumenkit.ipcc.Kind;
import org.rumenkit.ipcc.Setting;
import org.rumenkit.ipcc.Term;
import org.rumenkit.ipcc.Tier2;
import org.rumenkit.ipcc.Trait;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.messages.Words;

/** The net-energy method on the table of cattle, with every step as a figure that leads back to the table's cells. */
final class CattleFigures {
    /** The product that describes the cows of the dairy herds. */
    static final String HERDS = "dairy-cows";

    private static final Column KIND = CattleColumns.KIND.required();
    private static final Column FEEDING = CattleColumns.FEEDING.required();
    private static final Column SOURCE = Column.text("source");
    private static final List<Term> RESULTS =
            List.of(Term.GROSS_ENERGY, Term.ENTERIC_METHANE, Term.VOLATILE_SOLIDS, Term.N_EXCRETION);

    /** B0 and the MCF have tables of their own. */
    private static final List<Trait> TRAITS = Stream.of(Trait.values())
            .filter(trait -> trait != Trait.B0 && trait != Trait.MCF)
            .toList();

    static final TableSpec TABLE = TableSpec.of(
                    CattleFigures.class,
                    "ipcc-cattle",
                    "IPCC Tier 2: the mean animal of each category of cattle. Dairy cows take their milk from dairy-herds.csv, and their weight and diet too if it has body weights.")
            .keyedBy(CATEGORY)
            .withValues(Stream.concat(Stream.of(KIND, FEEDING), TRAITS.stream().map(CattleColumns::of))
                    .toArray(Column[]::new));

    private final Context context;
    private final Defaults defaults;
    private final DataTable table;

    CattleFigures(Context context, Defaults defaults, List<String> categories) {
        this.context = context;
        this.defaults = defaults;
        table = context.table(TABLE)
                .requireKnown(CATEGORY, categories)
                .requireKnown(KIND, CattleColumns.KINDS)
                .requireKnown(FEEDING, Setting.words(Feeding.class));
        if (table.rows().stream().anyMatch(row -> row.text(SOURCE).contains("table 10A."))) {
            context.note(
                    "Tier 2 takes the weights, growth and diets of cattle from the IPCC's own European examples, whatever the region. Put the country's in "
                            + TABLE.file() + ".");
        }
    }

    /** Returns the results that other plugins use; each is missing where its data are. */
    Map<Term, Figure> of(String category) {
        Optional<DataRow> row = table.find(category);
        Map<Trait, Figure> traits = row.map(this::traits).orElse(Map.of());
        Optional<Figure> lack = row.isEmpty()
                ? Optional.of(table.lacks("row of " + category))
                : traits.values().stream().filter(Figure::isMissing).findFirst();
        Map<Term, Figure> steps = lack.isPresent() ? Map.of() : steps(row.orElseThrow(), traits);
        Map<Term, Figure> results = new EnumMap<>(Term.class);
        Figure otherwise = lack.orElseGet(() -> Figure.missing(
                "N excretion", TABLE.file() + " gives " + category + " no cp_pct, or less protein than they retain"));
        RESULTS.forEach(term -> results.put(term, steps.getOrDefault(term, otherwise)));
        return results;
    }

    private Map<Trait, Figure> traits(DataRow row) {
        Map<Trait, Figure> traits = new EnumMap<>(Trait.class);
        for (Trait trait : TRAITS) {
            Column column = CattleColumns.of(trait);
            if (row.has(column) || trait == Trait.BODY_WEIGHT || trait == Trait.DIGESTIBILITY) {
                traits.put(trait, row.require(column));
            }
        }
        Figure ym = traits.get(Trait.YM);
        if (ym != null && CattleColumns.isFractionOfYm(ym.value())) {
            throw row.refuse(
                    CattleColumns.of(Trait.YM), "This looks like a fraction. Enter a percentage, such as 6.5.");
        }
        if (kind(row).isCow()) {
            traits.put(Trait.PREGNANT, row.require(CattleColumns.of(Trait.PREGNANT)));
        }
        if (kind(row).isCow() && !traits.containsKey(Trait.MILK)) {
            traits.put(
                    Trait.MILK,
                    Figure.missing(
                            "milk",
                            "neither " + TABLE.file() + " nor dairy-herds.csv has the milk of " + row.text(CATEGORY)
                                    + " for " + context.factorYear()));
        }
        if (row.text(CATEGORY).equals("dairy cows")) {
            takeFromHerds(row, traits);
        }
        return traits;
    }

    /** Herds that have a body weight are described in full, and go before the table's example. */
    private void takeFromHerds(DataRow row, Map<Trait, Figure> traits) {
        BiConsumer<Trait, String> take =
                (trait, quantity) -> ofHerds(quantity).ifPresent(figure -> traits.put(trait, figure));
        if (!row.has(CattleColumns.of(Trait.MILK))) {
            ofHerds("milk")
                    .ifPresent(milk -> traits.put(Trait.MILK, milk.over(365).named("milk: dairy cows", "kg/d")));
            Stream.of(Trait.MILK_FAT, Trait.MILK_PROTEIN)
                    .filter(trait -> !row.has(CattleColumns.of(trait)))
                    .forEach(trait -> take.accept(trait, trait.label()));
        }
        if (ofHerds("body weight").isPresent()) {
            take.accept(Trait.BODY_WEIGHT, "body weight");
            take.accept(Trait.DIGESTIBILITY, "digestibility");
            take.accept(Trait.CRUDE_PROTEIN, "crude protein");
            take.accept(Trait.NDF, "NDF");
            context.note("Tier 2 takes the weight and diet of dairy cows from the dairy herds, and their pregnancy and"
                    + " feeding from " + TABLE.file() + ".");
        }
    }

    private Optional<Figure> ofHerds(String quantity) {
        return context.find(HERDS, Map.of("region", "NL", "quantity", quantity));
    }

    private Map<Term, Figure> steps(DataRow row, Map<Trait, Figure> traits) {
        String of = ": " + row.text(CATEGORY);
        Guidelines guidelines = defaults.guidelines();
        Figure ym =
                traits.containsKey(Trait.YM) ? Objects.requireNonNull(traits.get(Trait.YM)) : defaultYm(row, traits);
        if (!ym.isMissing()) {
            traits.put(Trait.YM, ym);
        }
        Tier2 result = Tier2.of(cattle(row, traits), guidelines);
        Map<Term, Figure> figures = new EnumMap<>(Map.of(Term.YM, ym));
        for (Term term : Term.values()) {
            result.step(term).ifPresent(step -> {
                List<Figure> inputs = new ArrayList<>();
                step.terms().forEach(earlier -> inputs.add(Objects.requireNonNull(figures.get(earlier))));
                step.traits().forEach(trait -> inputs.add(Objects.requireNonNull(traits.get(trait))));
                figures.putIfAbsent(
                        term,
                        Figure.computed(
                                term.label() + of,
                                step.value(),
                                term.unit().replaceFirst("/(d|yr)$", "/head/$1"),
                                guidelines.cite(term.place(guidelines)) + ": " + step.formula(),
                                inputs));
            });
        }
        return figures;
    }

    /** The row is the guidelines' choice, but its value is that of the user's table. */
    private Figure defaultYm(DataRow row, Map<Trait, Figure> traits) {
        String chosen = DefaultYm.of(cattle(row, traits), defaults.guidelines()).row();
        Figure cell = defaults.figure(DefaultTable.YM, chosen);
        Figure fibre = traits.get(Trait.NDF);
        if (chosen.contains("ndf") && fibre == null) {
            context.note("Without ndf_pct in " + TABLE.file() + ", the Ym of " + row.text(CATEGORY)
                    + " is that for over 35% NDF.");
        }
        return cell.isMissing() || fibre == null || !chosen.contains("ndf")
                ? cell
                : Figure.computed(
                        "Ym: " + row.text(CATEGORY),
                        cell.value(),
                        cell.unit(),
                        "the row for this NDF",
                        List.of(cell, fibre));
    }

    private static Cattle cattle(DataRow row, Map<Trait, Figure> traits) {
        Cattle.Builder cattle = Cattle.builder(kind(row))
                .feeding(CattleColumns.feeding(row.text(FEEDING)).orElseThrow());
        Column blamed = KIND;
        try {
            for (Map.Entry<Trait, Figure> trait : traits.entrySet()) {
                blamed = CattleColumns.of(trait.getKey());
                cattle.set(trait.getKey(), trait.getValue().value());
            }
            blamed = KIND;
            return cattle.build();
        } catch (IllegalArgumentException e) {
            throw row.refuse(blamed, Words.capital(String.valueOf(e.getMessage())) + ". Correct the row.");
        }
    }

    private static Kind kind(DataRow row) {
        return Setting.named(Kind.class, row.text(KIND)).orElseThrow();
    }
}
