package org.rumenkit.modules.n2ono;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.Emission;
import org.rumenkit.inventory.Entry;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Stage;
import org.rumenkit.inventory.Substance;

/** N2O and NO from housed manure, which the nitrogen flow has computed, and from the N that it brings to the field. */
final class Direct {
    private static final String SUPPLIED = "supplied";

    private record Line(Stage stage, String detail) {}

    private Direct() {}

    /** Emits one gas from the flows of one category, and returns the kg N of each line. */
    static List<Figure> emit(Context context, SoilFactors factors, List<Entry> flows, Substance gas) {
        String category = flows.get(0).label("category");
        Map<Line, List<Figure>> lines = new LinkedHashMap<>();
        for (Entry entry : flows) {
            String flow = entry.label("flow");
            if (flow.equals(gas.label()) || flow.startsWith(SUPPLIED)) {
                Stage stage = Stage.valueOf(entry.label("stage").toUpperCase(Locale.ROOT));
                lines.computeIfAbsent(new Line(stage, entry.label("detail")), line -> new ArrayList<>())
                        .add(
                                flow.startsWith(SUPPLIED)
                                        ? factors.loss(gas, category, supply(entry, stage), entry.figure())
                                        : entry.figure());
            }
        }

        List<Figure> lost = new ArrayList<>();
        lines.forEach((line, terms) -> {
            String name = gas.label() + "-N, " + line.stage().name().toLowerCase(Locale.ROOT) + ": " + category
                    + (line.detail().isEmpty() ? "" : ", " + line.detail());
            boolean housed = line.stage() == Stage.HOUSING;
            Figure nitrogen = housed && terms.size() == 1
                    ? terms.get(0)
                    : Figure.sum(terms).named(name, SoilFactors.KG_N);
            lost.add(nitrogen);
            context.emit(Emission.of(
                            gas,
                            line.stage(),
                            category,
                            factors.method(gas, housed ? "share of N excreted" : "share of N supplied"),
                            gas.fromNitrogen(nitrogen))
                    .withGroup(flows.get(0).label("group"))
                    .withDetail(line.detail()));
        });
        return lost;
    }

    /** Spread manure has a factor per placement, which follows in the name of its flow. */
    private static String supply(Entry entry, Stage stage) {
        return stage == Stage.APPLICATION
                ? entry.label("flow").substring(SUPPLIED.length()).strip() + " manure"
                : entry.label("stage");
    }
}
