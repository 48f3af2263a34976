package org.rumenkit.reports.diets;

import static org.rumenkit.model.Quantity.ACETATE;
import static org.rumenkit.model.Quantity.AMMONIA;
import static org.rumenkit.model.Quantity.BUTYRATE;
import static org.rumenkit.model.Quantity.EMISSION_FACTOR;
import static org.rumenkit.model.Quantity.GROSS_ENERGY;
import static org.rumenkit.model.Quantity.HINDGUT_SHARE;
import static org.rumenkit.model.Quantity.HYDROGEN_EMISSION;
import static org.rumenkit.model.Quantity.INTAKE;
import static org.rumenkit.model.Quantity.METHANE;
import static org.rumenkit.model.Quantity.METHANE_INTENSITY;
import static org.rumenkit.model.Quantity.METHANE_YIELD;
import static org.rumenkit.model.Quantity.PROPIONATE;
import static org.rumenkit.model.Quantity.RUMEN_PH;
import static org.rumenkit.model.Quantity.VFA;
import static org.rumenkit.model.Quantity.YM;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rumenkit.analysis.EmpiricalEquation;
import org.rumenkit.model.Quantity;
import org.rumenkit.reports.Quantities;
import org.rumenkit.tables.Names;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;

/** The columns of a {@link LabReport}'s table, in their order. Immutable. */
public final class ResultColumns {
    /** Users' scripts rely on these columns, in this order, between {@code diet} and {@code parameters}. */
    private static final List<Quantity> FIXED = List.of(
            INTAKE,
            METHANE,
            EMISSION_FACTOR,
            YM,
            GROSS_ENERGY,
            METHANE_YIELD,
            HINDGUT_SHARE,
            RUMEN_PH,
            VFA,
            ACETATE,
            PROPIONATE,
            BUTYRATE,
            AMMONIA,
            HYDROGEN_EMISSION);

    private static final List<Quantity> MAIN =
            List.of(INTAKE, METHANE, EMISSION_FACTOR, YM, METHANE_YIELD, RUMEN_PH, METHANE_INTENSITY);

    private static final int MOST_SUGGESTED = 3;

    private final List<ResultColumn> columns;

    private ResultColumns(List<ResultColumn> columns) {
        this.columns = List.copyOf(columns);
    }

    /**
     * Returns the columns with these names, which are those of the full table. {@code diet} comes first, unless it is
     * named at another place.
     *
     * @throws BadInputException for no name, or one that is unknown or repeated
     */
    public static ResultColumns named(List<String> names) {
        Map<String, ResultColumn> known = new LinkedHashMap<>();
        all(true, List.of(EmpiricalEquation.values()), true)
                .columns
                .forEach(column -> known.put(column.name(), column));
        List<String> stripped = names.stream().map(String::strip).toList();
        if (stripped.isEmpty() || stripped.contains("")) {
            throw new BadInputException(
                    "The name of a result column is empty. Give names with commas between them, such as ch4_g_d,ym_pct.");
        }
        List<ResultColumn> chosen = new ArrayList<>();
        for (String name : stripped) {
            ResultColumn column = known.get(name);
            if (column == null) {
                throw new BadInputException(
                        Words.quote(name) + " is not a result column. " + advice(name, known.keySet()));
            } else if (chosen.contains(column)) {
                throw new BadInputException("The result column " + name + " is named twice. Name it once.");
            }
            chosen.add(column);
        }
        if (!chosen.contains(ResultColumn.DIET)) {
            chosen.add(0, ResultColumn.DIET);
        }
        return new ResultColumns(chosen);
    }

    private static String advice(String name, Collection<String> known) {
        List<String> others = new ArrayList<>(known);
        List<String> near = new ArrayList<>();
        Optional<String> next = Names.nearest(name, others);
        while (next.isPresent() && near.size() < MOST_SUGGESTED) {
            near.add(next.get());
            others.remove(next.get());
            next = Names.nearest(name, others);
        }
        return near.isEmpty()
                ? "Choose from " + String.join(", ", known) + "."
                : "The nearest " + (near.size() == 1 ? "is " : "are ") + Words.list(near) + ".";
    }

    /** Returns the columns for programs. Equations stand after the warnings. */
    static ResultColumns all(boolean withMilk, List<EmpiricalEquation> equations, boolean withEstimates) {
        List<Quantity> rest = new ArrayList<>(List.of(Quantity.values()));
        rest.removeAll(FIXED);
        rest.removeAll(Quantities.LAST);
        List<ResultColumn> columns = new ArrayList<>(List.of(ResultColumn.DIET));
        columns.addAll(ResultColumn.of(FIXED));
        columns.add(ResultColumn.PARAMETERS);
        columns.addAll(defined(rest, withMilk));
        columns.addAll(List.of(ResultColumn.SOLVER, ResultColumn.WARNINGS));
        columns.addAll(ResultColumn.of(equations, true));
        columns.add(ResultColumn.DEFAULTS);
        columns.addAll(estimates(withEstimates));
        columns.addAll(ResultColumn.of(Quantities.LAST));
        return new ResultColumns(columns);
    }

    /** Returns the columns for people. */
    static ResultColumns forPeople(boolean withMilk, List<EmpiricalEquation> equations, boolean withEstimates) {
        List<ResultColumn> columns = new ArrayList<>(List.of(ResultColumn.DIET));
        columns.addAll(defined(equations.isEmpty() ? MAIN : List.of(INTAKE, METHANE), withMilk));
        columns.addAll(ResultColumn.of(equations, false));
        columns.addAll(estimates(withEstimates));
        return new ResultColumns(columns);
    }

    private static List<ResultColumn> defined(List<Quantity> quantities, boolean withMilk) {
        List<Quantity> defined = new ArrayList<>(quantities);
        if (!withMilk) {
            defined.removeAll(Quantities.OF_MILK);
        }
        return ResultColumn.of(defined);
    }

    private static List<ResultColumn> estimates(boolean any) {
        return any ? List.of(ResultColumn.INTAKE_BASIS, ResultColumn.ASSUMED_DIGESTIBILITY) : List.of();
    }

    /** Returns these columns, followed by those of the equations that they lack. */
    ResultColumns with(List<EmpiricalEquation> equations) {
        List<ResultColumn> more = new ArrayList<>(columns);
        ResultColumn.of(equations, true).stream()
                .filter(column -> !has(column.name()))
                .forEach(more::add);
        return new ResultColumns(more);
    }

    boolean hasEquations() {
        return ResultColumn.of(List.of(EmpiricalEquation.values()), true).stream()
                .anyMatch(column -> has(column.name()));
    }

    /** Returns a sentence for the columns that diets without milk, or without estimated intakes, leave empty. */
    List<String> emptyOnes(boolean withMilk, boolean withEstimates) {
        List<String> sentences = new ArrayList<>();
        List<ResultColumn> ofMilk = new ArrayList<>(ResultColumn.of(Quantities.OF_MILK));
        ofMilk.addAll(ResultColumn.of(List.of(EmpiricalEquation.IPCC_2019), true));
        List<String> empty =
                ofMilk.stream().map(ResultColumn::name).filter(this::has).toList();
        if (!withMilk && !empty.isEmpty()) {
            sentences.add("No diet has milk, which leaves " + Words.list(empty)
                    + " empty. Give milk_kg_d, milk_fat_pct and milk_protein_pct.");
        }
        if (!withEstimates && columns.contains(ResultColumn.ASSUMED_DIGESTIBILITY)) {
            sentences.add("No intake was estimated, which leaves de_pct empty. The model's own figure is "
                    + Quantity.ENERGY_DIGESTION.column() + ".");
        }
        return sentences;
    }

    private boolean has(String name) {
        return columns.stream().anyMatch(column -> column.name().equals(name));
    }

    List<ResultColumn> list() {
        return columns;
    }
}
