package org.rumenkit.files;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.rumenkit.analysis.Observation;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.model.Quantity;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Fault;
import org.rumenkit.tables.Names;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.Words;

/** Reads a diet table that also says what was observed on each diet. */
public final class ObservationFile {
    static final String PREFIX = "observed_";

    private static final Column STUDY = Column.text("study");
    private static final Column CONTROL = Column.text("control");
    private static final Column OBSERVED = Column.number(PREFIX).atLeast(0);

    /** Each suggestion searches every name, which a table with many such faults cannot afford. */
    private static final int MOST_SUGGESTIONS = 20;

    private final String file;
    private final DietTable table;
    private final Set<String> names = new LinkedHashSet<>();
    private final Map<String, String> studies = new LinkedHashMap<>();
    private final List<Fault> faults = new ArrayList<>();

    private ObservationFile(String file, DietTable table) {
        this.file = file;
        this.table = table;
        table.diets().forEach(diet -> names.add(diet.name()));
    }

    /**
     * Returns an observation for each diet, in the order of the table. At least one has a value; others may have none.
     *
     * @throws TableException with the table's faults
     */
    public static List<Observation> read(TableSource source, FeedLibrary library, Consumer<String> warnings) {
        DietTable table = DietReader.read(source, library, List.of(STUDY, CONTROL), List.of(OBSERVED), warnings);
        List<Observation> observations = new ObservationFile(source.name(), table).observations(warnings);
        UnitDoubts.of(observations).forEach(doubt -> warnings.accept(source.name() + ", " + doubt));
        return observations;
    }

    private List<Observation> observations(Consumer<String> warnings) {
        Map<Quantity, FewNames> zeros = new EnumMap<>(Quantity.class);
        List<Quantity> quantities = quantities();
        List<Observation> observations = new ArrayList<>();
        for (int i = 0; i < table.diets().size(); i++) {
            Diet diet = table.diets().get(i);
            Map<Quantity, Double> values = new EnumMap<>(Quantity.class);
            for (Quantity quantity : quantities) {
                double value = table.number(i, PREFIX + quantity.column());
                if (value == 0 && !quantity.column().startsWith("h2_")) {
                    zeros.computeIfAbsent(quantity, first -> new FewNames()).add(diet.name());
                } else if (!Double.isNaN(value)) {
                    values.put(quantity, value);
                }
            }
            String study = study(i);
            observations.add(new Observation(diet, study.isEmpty() ? diet.name() : study, control(i), values));
        }
        zeros.forEach((quantity, diets) -> diets.report(
                warnings,
                list -> file + ", column " + PREFIX + quantity.column() + ": Left out the 0 of " + list
                        + ", which cannot be a measurement. Leave the cell blank if there is none."));
        if (faults.isEmpty()
                && observations.stream().allMatch(row -> row.values().isEmpty())) {
            String fix = "Fill a column named observed_ and a result column, such as observed_ch4_g_d.";
            faults.add(new Fault(file, 0, "", "The table has no observed value. " + fix));
        }
        if (!faults.isEmpty()) {
            throw new TableException(faults);
        }
        return List.copyOf(observations);
    }

    private List<Quantity> quantities() {
        List<Quantity> found = new ArrayList<>();
        for (Column column : table.extras()) {
            if (column.name().startsWith(PREFIX)) {
                String result = column.name().substring(PREFIX.length());
                Quantity quantity = Quantity.ofColumn(result).orElse(null);
                if (quantity == null) {
                    faults.add(new Fault(file, 0, column.name(), unknown(result, ModelNames.resultNames())));
                } else {
                    found.add(quantity);
                }
            }
        }
        return found;
    }

    private static String unknown(String result, List<String> known) {
        String hint = Names.nearest(result, known)
                .or(() -> Names.nearest(result.split("_", -1)[0], known))
                .map(near -> "Did you mean " + PREFIX + near + "? Check its unit, or remove the column.")
                .orElse("Follow observed_ with a column of 'rumenkit simulate --format csv', such as ch4_g_d.");
        return "The model has no result " + Words.quote(result) + ". " + hint;
    }

    /** Returns a study's first spelling, so that a capital or a pasted space cannot split it unseen. */
    private String study(int diet) {
        String study = table.text(diet, STUDY.name());
        return studies.computeIfAbsent(study.replaceAll("(?U)\\s+", " ").toLowerCase(Locale.ROOT), key -> study);
    }

    private String control(int diet) {
        String control = table.text(diet, CONTROL.name());
        if (!control.isEmpty() && !names.contains(control)) {
            String hint = faults.size() < MOST_SUGGESTIONS
                    ? Names.nearest(control, names)
                            .map(near -> "Did you mean " + Words.quote(near) + "? ")
                            .orElse("")
                    : "";
            String message = "Diet " + Words.quote(table.diets().get(diet).name()) + " starts here. Its control "
                    + Words.quote(control) + " is not in the table. " + hint
                    + "Give a name from the column diet, or leave the cell blank.";
            faults.add(new Fault(file, table.firstRow(diet), CONTROL.name(), message));
        }
        return control;
    }
}
