package org.rumenkit.cli.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVRecord;
import org.rumenkit.cli.Run;

/** What a later release may change in an answer: it may add files, members, and columns at the end. */
final class Facts {
    /** These say how a result was found. */
    private static final Set<String> REMARKS = Set.of("parameters", "solver", "warnings");

    /** A day in meals is only made to repeat to 1e-6. */
    private static final double TOLERANCE = 1e-5;

    private Facts() {}

    static void assertKept(List<String> released, List<String> present) {
        assertThat(released).as("the recorded answer").isNotEmpty();
        assertThat(present.get(0)).isEqualTo(released.get(0));
        assertThat(all("wrote", present)).as("files written").containsAll(all("wrote", released));
        for (String header : all("columns", released)) {
            assertThat(String.join("", all("columns", present)) + ",")
                    .as("columns")
                    .startsWith(header + ",");
        }
        List<String> members = members(present);
        assertThat(members(released))
                .filteredOn(old ->
                        members.stream().noneMatch(now -> old.endsWith(":") ? now.startsWith(old) : now.equals(old)))
                .as("members that are gone or have another type")
                .isEmpty();
        if (!all("row", released).isEmpty()) {
            assertSameRows(rows(released), rows(present));
        }
    }

    private static void assertSameRows(List<CSVRecord> released, List<CSVRecord> present) {
        assertThat(present).hasSameSizeAs(released);
        for (int i = 0; i < released.size(); i++) {
            CSVRecord row = present.get(i);
            released.get(i).toMap().forEach((column, cell) -> {
                String place = column + " in row " + row.getRecordNumber();
                if (cell.matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?")) {
                    double value = Double.parseDouble(cell);
                    assertThat(Run.number(row, column))
                            .as(place)
                            .isCloseTo(value, within(TOLERANCE * Math.abs(value) + 1e-9));
                } else if (!REMARKS.contains(column)) {
                    assertThat(row.get(column)).as(place).isEqualTo(cell);
                }
            });
        }
    }

    private static List<CSVRecord> rows(List<String> facts) {
        return new Run(0, all("columns", facts).get(0) + "\n" + String.join("\n", all("row", facts)), "").rows();
    }

    /** Returns each member as {@code PARENT NAME:TYPE}. */
    private static List<String> members(List<String> facts) {
        return all("members", facts).stream()
                .map(fact -> fact.split(" ", -1))
                .flatMap(words -> Arrays.stream(words).skip(1).map(member -> words[0] + " " + member))
                .toList();
    }

    private static List<String> all(String kind, List<String> facts) {
        return facts.stream()
                .filter(fact -> fact.startsWith(kind + " "))
                .map(fact -> fact.substring(kind.length() + 1))
                .toList();
    }
}
