package org.rumenkit.reports.internal.parts;

import java.util.ArrayList;
import java.util.List;
import org.rumenkit.analysis.EmpiricalEquation;
import org.rumenkit.model.Quantity;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.messages.Words;

/** How the empirical equations are shown beside the model. */
public final class EmpiricalEquations {
    /** What a reader must know of them. */
    public static final String CAVEAT = "The empirical equations were read in public implementations and a review, not"
            + " in the original papers. None knows of additives, and IPCC 2019 needs the cow's milk.";

    private EmpiricalEquations() {}

    /** Returns a column of g methane per day for each equation. Only the long names say so. */
    public static List<Column> columns(List<EmpiricalEquation> equations, boolean longNames) {
        List<Column> columns = new ArrayList<>();
        for (EmpiricalEquation equation : equations) {
            String name = Words.word(equation) + (longNames ? "_" + Quantity.METHANE.column() : "");
            columns.add(Column.number(name).unit(Quantity.METHANE.unit()).decimals(0));
        }
        return columns;
    }
}
