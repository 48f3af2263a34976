package org.rumenkit.modules.nitrogenflow;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rumenkit.inventory.Balance;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Stage;

/** Provides the flows of one category, and balances those same figures against what was excreted. */
final class Ledger {
    /** Null for a herd that is no part of the inventory. */
    private final @Nullable Context context;

    private final String category;
    private final String group;
    private final Place home;
    private final List<Figure> nitrogenIn = new ArrayList<>();
    private final List<Figure> nitrogenOut = new ArrayList<>();
    private final List<Figure> tanIn = new ArrayList<>();
    private final List<Figure> tanOut = new ArrayList<>();
    private final List<Figure> scrubbed = new ArrayList<>();

    Ledger(@Nullable Context context, String category, String group, Place home) {
        this.context = context;
        this.category = category;
        this.group = group;
        this.home = home;
    }

    void excreted(Excretion.Part part) {
        nitrogenIn.add(part.nitrogen());
        tanIn.add(part.tan());
        report(
                part.isGrazing() ? Stage.GRAZING : Stage.HOUSING,
                "excreted",
                part.isGrazing() ? Manure.PASTURE : "",
                home,
                part.nitrogen());
    }

    /** Records organic N that becomes TAN. */
    void mineralised(Figure nitrogen) {
        tanIn.add(nitrogen);
    }

    /** Records TAN that becomes organic N. */
    void immobilised(Figure nitrogen) {
        tanOut.add(nitrogen);
    }

    /** Records nitrogen that leaves the flow, and the TAN in it. */
    void leaves(Stage stage, String flow, String manure, Place place, Figure nitrogen, Figure tan) {
        nitrogenOut.add(nitrogen);
        tanOut.add(tan);
        if (flow.equals(Fertiliser.SCRUBBER_LIQUID)) {
            scrubbed.add(nitrogen);
        }
        report(stage, flow, manure, place, nitrogen);
    }

    /** Provides a flow that passes on, and so is no term of a balance. */
    void report(Stage stage, String flow, String manure, Place place, Figure nitrogen) {
        if (context != null) {
            context.provide(NitrogenFlow.PRODUCT, place.labels(category, group, stage, flow, manure), nitrogen);
        }
    }

    /** Without excretion it is not even known which manure there is, so each stage is listed once. */
    void notEstimated(Figure why) {
        Figure missing = why.named("N excreted: " + category, Columns.KG_N);
        for (String flow : List.of("excreted", "NH3", "N2O", "NO")) {
            report(Stage.HOUSING, flow, "", home, missing);
        }
        for (Stage stage : List.of(Stage.STORAGE, Stage.APPLICATION, Stage.GRAZING)) {
            report(stage, "NH3", "", home, missing);
        }
        report(Stage.APPLICATION, "supplied surface", "", home, missing);
        report(Stage.GRAZING, "supplied", "", home, missing);
    }

    List<Figure> scrubberLiquid() {
        return scrubbed;
    }

    void close() {
        if (context != null
                && !nitrogenIn.isEmpty()
                && Stream.of(nitrogenOut, tanIn, tanOut).flatMap(List::stream).noneMatch(Figure::isMissing)) {
            context.balance(new Balance("N", category, nitrogenIn, nitrogenOut));
            context.balance(new Balance("TAN", category, tanIn, tanOut));
        }
    }

    void note(String sentence) {
        if (context != null) {
            context.note(sentence);
        }
    }
}
