package org.rumenkit.reports.cattle;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.rumenkit.ipcc.Animal;
import org.rumenkit.ipcc.DefaultTable;
import org.rumenkit.ipcc.Guidelines;
import org.rumenkit.ipcc.Term;
import org.rumenkit.ipcc.Trait;
import org.rumenkit.reports.Remarks;
import org.rumenkit.reports.Report;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Grid;
import org.rumenkit.reports.document.Listing;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.messages.Words;

/** Energy, methane and nitrogen of cattle by the IPCC's Tier 2. Programs get a row for each animal. */
public final class Tier2Report extends Report {
    private static final int MOST_SIDE_BY_SIDE = 6;
    private static final int MOST_NAMED = 3;

    private record Result(Term term, String column, int decimals) {
        double of(Animal animal) {
            return animal.tier2().find(term).orElse(Double.NaN);
        }
    }

    /** In the order of the columns. */
    private static final List<Result> RESULTS = List.of(
            new Result(Term.GROSS_ENERGY, "ge_mj_d", 1),
            new Result(Term.INTAKE, "dmi_kg_d", 2),
            new Result(Term.YM, "ym_pct", 2),
            new Result(Term.ENTERIC_METHANE, "ef_kg_yr", 1),
            new Result(Term.MAINTENANCE, "ne_maintenance_mj_d", 1),
            new Result(Term.ACTIVITY, "ne_activity_mj_d", 1),
            new Result(Term.GROWTH, "ne_growth_mj_d", 1),
            new Result(Term.LACTATION, "ne_milk_mj_d", 1),
            new Result(Term.WORK, "ne_work_mj_d", 1),
            new Result(Term.PREGNANCY, "ne_pregnancy_mj_d", 1),
            new Result(Term.REM, "rem", 3),
            new Result(Term.REG, "reg", 3),
            new Result(Term.VOLATILE_SOLIDS, "vs_kg_d", 2),
            new Result(Term.MANURE_METHANE, "manure_ef_kg_yr", 1),
            new Result(Term.N_INTAKE, "n_intake_kg_yr", 1),
            new Result(Term.N_RETENTION, "n_retention_kg_yr", 1),
            new Result(Term.N_EXCRETION, "n_excretion_kg_yr", 1));

    private final List<Animal> animals;
    private final Guidelines guidelines;

    private Tier2Report(List<Animal> animals, Guidelines guidelines) {
        super("Cattle by Tier 2 of IPCC " + guidelines.year(), "");
        this.animals = List.copyOf(animals);
        this.guidelines = guidelines;
    }

    /**
     * Reports on some animals.
     *
     * @throws IllegalArgumentException unless there are some, all by the same guidelines
     */
    public static Tier2Report of(List<Animal> animals) {
        List<Guidelines> editions = animals.stream()
                .map(animal -> animal.tier2().guidelines())
                .distinct()
                .toList();
        if (editions.size() != 1) {
            throw new IllegalArgumentException("Expected animals by one edition of the guidelines, got " + editions);
        }
        return new Tier2Report(animals, editions.get(0));
    }

    @Override
    protected void tabulate(Output output, Remarks remarks) {
        Listing<Animal> table = new Listing<>(animals).text("animal", Animal::name);
        RESULTS.forEach(result -> table.number(result.column, result.decimals, result::of));
        table.number("tier1_ef_kg_yr", Tier2Report::tier1)
                .number("head", animal -> animal.head().orElse(Double.NaN))
                .number("enteric_ch4_kg_yr", herd(Term.ENTERIC_METHANE))
                .number("manure_ch4_kg_yr", herd(Term.MANURE_METHANE))
                .number("n_excreted_kg_yr", herd(Term.N_EXCRETION))
                .text("guidelines", animal -> guidelines.year())
                .text("defaults", animal -> String.join("; ", animal.defaults()))
                .write(output::table);
    }

    @Override
    protected void describe(Document document, Remarks remarks) {
        for (int first = 0; first < animals.size(); first += MOST_SIDE_BY_SIDE) {
            document.grid(steps(animals.subList(first, Math.min(animals.size(), first + MOST_SIDE_BY_SIDE))));
        }
        document.paragraph(
                "Per animal. The equations and tables are those of " + guidelines.cite("chapter 10") + "." + lacking());
        if (animals.stream().anyMatch(animal -> animal.head().isPresent())) {
            document.heading("All animals, in kg per year");
            document.grid(totals());
        }
    }

    @Override
    protected void remark(Remarks remarks) {
        Map<String, List<String>> users = new LinkedHashMap<>();
        for (Animal animal : animals) {
            animal.defaults()
                    .forEach(used -> users.computeIfAbsent(used, any -> new ArrayList<>())
                            .add(animal.name()));
        }
        users.forEach(
                (used, names) -> remarks.note("Default for " + Words.list(names, MOST_NAMED) + ": " + used + "."));
        if (animals.stream()
                .anyMatch(animal -> animal.tier2().cattle().get(Trait.ASH).isEmpty())) {
            remarks.note("Without ash_pct, volatile solids take 8% ash (" + Guidelines.IPCC_2006.cite("equation 10.24")
                    + ").");
        }
    }

    private Grid steps(List<Animal> some) {
        List<String> headings = new ArrayList<>(List.of("", "unit"));
        some.forEach(animal -> headings.add(animal.name()));
        headings.add("source");
        Grid grid = new Grid(headings);
        for (Term term : Term.values()) {
            Result result = RESULTS.stream()
                    .filter(each -> each.term == term)
                    .findFirst()
                    .orElseThrow();
            grid.row(line(
                    term.label(),
                    term.unit(),
                    some,
                    result::of,
                    result.decimals,
                    term == Term.YM ? "given, or " + term.place(guidelines) : term.place(guidelines)));
            if (term == Term.ENTERIC_METHANE
                    && some.stream().anyMatch(animal -> animal.tier1().isPresent())) {
                grid.row(line("enteric CH4 by Tier 1", term.unit(), some, Tier2Report::tier1, 0, "table 10.11"));
            }
        }
        return grid;
    }

    private static List<String> line(
            String label, String unit, List<Animal> some, ToDoubleFunction<Animal> value, int decimals, String source) {
        List<String> cells = new ArrayList<>(List.of(label, unit));
        some.forEach(animal -> cells.add(Words.fixed(value.applyAsDouble(animal), decimals)));
        cells.add(source);
        return cells;
    }

    /** A total is absent if any of its terms is. */
    private Grid totals() {
        List<ToDoubleFunction<Animal>> amounts = List.of(
                animal -> animal.head().orElse(Double.NaN),
                herd(Term.ENTERIC_METHANE),
                herd(Term.MANURE_METHANE),
                herd(Term.N_EXCRETION));
        Grid grid = new Grid("animal", "head", "enteric CH4", "manure CH4", "N excreted");
        animals.forEach(animal -> grid.row(sums(animal.name(), List.of(animal), amounts)));
        return grid.row(sums("Total", animals, amounts));
    }

    private static List<String> sums(String label, List<Animal> some, List<ToDoubleFunction<Animal>> amounts) {
        List<String> cells = new ArrayList<>(List.of(label));
        amounts.forEach(amount ->
                cells.add(Words.fixed(some.stream().mapToDouble(amount).sum(), 0)));
        return cells;
    }

    private String lacking() {
        return (lacks(Term.MANURE_METHANE) ? " Manure CH4 needs manure_system or mcf_pct." : "")
                + (lacks(Term.N_INTAKE) ? " N intake and excretion need cp_pct." : "");
    }

    private boolean lacks(Term term) {
        return animals.stream().anyMatch(animal -> animal.tier2().find(term).isEmpty());
    }

    private static double tier1(Animal animal) {
        return animal.tier1().map(DefaultTable.Value::value).orElse(Double.NaN);
    }

    private static ToDoubleFunction<Animal> herd(Term term) {
        return animal ->
                animal.head().orElse(Double.NaN) * animal.tier2().find(term).orElse(Double.NaN);
    }
}
