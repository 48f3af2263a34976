package org.rumenkit.modules.nitrogenflow;

import java.util.List;
import java.util.Map;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Stage;

/** One category's manure of one type on its way to the soil: kg N, the kg TAN in it, and kg phosphate. */
final class Manure {
    static final String PASTURE = "pasture";
    static final List<String> HOUSED = List.of("slurry", "solid");
    static final List<String> TYPES = List.of("slurry", "solid", PASTURE);

    /** What tells a manure from the others, whatever the size of its herd. */
    record Kind(String category, String type) {}

    final Herd herd;
    final String type;
    private Figure nitrogen;
    private Figure tan;
    private Figure phosphate;

    Manure(Herd herd, String type, Figure nitrogen, Figure tan, Figure phosphate) {
        this.herd = herd;
        this.type = type;
        this.nitrogen = nitrogen;
        this.tan = tan;
        this.phosphate = phosphate;
    }

    Kind kind() {
        return new Kind(herd.category, type);
    }

    Figure nitrogen() {
        return nitrogen;
    }

    Figure tan() {
        return tan;
    }

    Figure phosphate() {
        return phosphate;
    }

    String label(String what) {
        return what + ": " + herd.category + ", " + type;
    }

    /** Names a figure in kg N as one of this manure. */
    Figure name(String what, Figure figure) {
        return figure.named(label(what), Columns.KG_N);
    }

    /** Returns a percentage of this manure, which itself stays as it is. */
    Manure part(Figure percentage, String where) {
        return new Manure(
                herd,
                type,
                name("N " + where, nitrogen.percent(percentage)),
                name("TAN " + where, tan.percent(percentage)),
                phosphate.percent(percentage).named(label("phosphate " + where), "kg P2O5"));
    }

    /** Takes a percentage of this manure out of the flow. */
    void remove(Stage stage, String flow, Figure percentage) {
        part(percentage, "to " + flow).leave(stage, flow, herd.home);
        Manure kept = part(Columns.rest(percentage), "after " + flow);
        nitrogen = kept.nitrogen;
        tan = kept.tan;
        phosphate = kept.phosphate;
    }

    /** Ends the flow of all this manure. */
    void leave(Stage stage, String flow, Place place) {
        herd.ledger.leaves(stage, flow, type, place, nitrogen, tan);
    }

    /**
     * Takes losses, by the name of their flow, off both N and TAN. Some are a share of total N and can exceed the TAN;
     * organic N then supplies the rest.
     *
     * @param factors the table to refuse if more is lost than there is
     */
    void lose(Stage stage, Place place, String step, Map<String, Figure> losses, DataTable factors) {
        Figure lost = Figure.sum(losses.values());
        if (Columns.exceeds(lost, nitrogen)) {
            throw factors.refuse(
                    label("More N is lost in " + step + " than the manure holds") + ". Lower the factors.");
        }
        losses.forEach((flow, loss) -> herd.ledger.leaves(stage, flow, type, place, loss, loss));
        if (!lost.isMissing() && !tan.isMissing() && lost.value() > tan.value()) {
            Figure drawn = name("organic N lost in " + step, lost.minus(tan));
            herd.ledger.mineralised(drawn);
            herd.ledger.note(
                    label("Losses in " + step + " exceed the TAN, and the rest is taken from organic N") + ".");
            tan = name("TAN after " + step, Figure.number(0));
        } else {
            tan = name("TAN after " + step, tan.minus(lost));
        }
        nitrogen = name("N after " + step, nitrogen.minus(lost));
    }
}
