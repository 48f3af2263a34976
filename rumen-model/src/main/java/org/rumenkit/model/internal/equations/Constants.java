package org.rumenkit.model.internal.equations;

import java.util.ArrayList;
import java.util.List;
import org.rumenkit.model.Parameter;
import org.rumenkit.model.Parameter.Status;
import org.rumenkit.model.internal.algebra.Expr;

/** The parameters of one process, read from the table at the top of its file. */
record Constants(List<Parameter> parameters) {
    private static final String VAN_LINGEN =
            "Model files of van Lingen et al. (2021), github.com/linge006/Modeling-inhibited-methanogenesis";
    private static final String VIVARES =
            "Model file of Vivares et al., github.com/gonzalovivares/Mechanistic-Model-3-NOP-JDS";
    private static final String TRIALS = " in the trials compiled by van Lingen et al. (2021)";

    /** Reads a table with the columns parameter, value, unit, min, max, source and meaning. */
    static Constants table(String text) {
        List<Parameter> parameters = new ArrayList<>();
        for (List<String> row : rows(text)) {
            double value = Double.parseDouble(row.get(1));
            double minimum = Double.parseDouble(row.get(3));
            double maximum = Double.parseDouble(row.get(4));
            parameters.add(parameter(row.get(0), value, row.get(2), minimum, maximum, row.get(5), row.get(6)));
        }
        return new Constants(List.copyOf(parameters));
    }

    /** Returns the cells of each line under the headings. */
    static List<List<String>> rows(String text) {
        List<List<String>> rows = new ArrayList<>();
        for (String line : text.substring(text.indexOf('\n') + 1).split("\n", 0)) {
            List<String> cells = new ArrayList<>();
            for (String cell : line.split("\\|", -1)) {
                cells.add(cell.strip());
            }
            rows.add(cells);
        }
        return rows;
    }

    /** Makes a parameter, with the status and the full credit that a table's short source stands for. */
    static Parameter parameter(
            String name, double value, String unit, double minimum, double maximum, String source, String meaning) {
        String credit = switch (source) {
            case "assumed" -> "";
            case "van Lingen" -> VAN_LINGEN;
            case "Vivares" -> VIVARES;
            case "3-NOP trials" -> "Nine 3-NOP effects" + TRIALS;
            case "nitrate trials" -> "Three nitrate effects" + TRIALS;
            default -> throw new IllegalArgumentException(name + " has the unknown source '" + source + "'");
        };
        Status status = credit.isEmpty() ? Status.ASSUMED : credit.endsWith(TRIALS) ? Status.FITTED : Status.PUBLISHED;
        return new Parameter(name, meaning, value, unit, minimum, maximum, status, credit);
    }

    /** Returns the symbol to write an equation with. */
    Expr get(String name) {
        for (Parameter parameter : parameters) {
            if (parameter.name().equals(name)) {
                return Expr.parameter(name);
            }
        }
        throw new IllegalArgumentException("The table has no parameter " + name);
    }
}
