package org.rumenkit.ipcc;

import java.util.List;
import java.util.Optional;
import org.rumenkit.tables.Column;

/** The columns that describe cattle in a table. None is required here: each table says what it cannot do without. */
public final class CattleColumns {
    /** The {@link Kind}, in words. */
    public static final Column KIND = Column.text("kind");
    /** The {@link Feeding}, in words. */
    public static final Column FEEDING = Column.text("feeding");
    /** The words for each {@link Kind}, in its order. */
    public static final List<String> KINDS = Setting.words(Kind.class).stream()
            .map(word -> word.replace('-', ' '))
            .toList();

    private CattleColumns() {}

    /** Returns the column of a trait. */
    public static Column of(Trait trait) {
        Column column = switch (trait) {
            case BODY_WEIGHT ->
                Column.number("body_weight_kg").aliases("weight_kg").usually(40, 1000);
            case WEIGHT_GAIN -> Column.number("weight_gain_kg_d").usually(0.01, 2);
            case MATURE_WEIGHT -> Column.number("mature_weight_kg").usually(150, 1200);
            case MILK -> Column.number("milk_kg_d").usually(0.3, 60);
            case MILK_FAT -> Column.number("milk_fat_pct").usually(2.5, 7);
            case MILK_PROTEIN -> Column.number("milk_protein_pct").usually(2.5, 5);
            case PREGNANT -> Column.number("pregnant_pct").usually(5, 100).share();
            case WORK -> Column.number("work_h_d").usually(0.01, 8);
            case PASTURE -> Column.number("pasture_pct").usually(1.01, 100).share();
            case DIGESTIBILITY ->
                Column.number("de_pct")
                        .aliases("digestibility_pct")
                        .usually(45, 95)
                        .share();
            case CRUDE_PROTEIN -> Column.number("cp_pct").usually(6, 28);
            case NDF -> Column.number("ndf_pct").usually(15, 80);
            case ASH -> Column.number("ash_pct").usually(3, 16);
            case YM -> Column.number("ym_pct").usually(2, 10);
            case B0 -> Column.number("b0_m3_kg").usually(0.08, 0.35);
            case MCF -> Column.number("mcf_pct").usually(0.1, 85).share();
        };
        // A dry cow's milk has no contents, which sheets write as 0.
        boolean content = trait == Trait.MILK_FAT || trait == Trait.MILK_PROTEIN;
        return column.between(content ? 0 : trait.lowest(), trait.highest()).unit(trait.unit());
    }

    /** Returns whether a Ym is so small that it must be a fraction, written where a percentage belongs. */
    public static boolean isFractionOfYm(double ym) {
        return ym > 0 && ym <= Trait.YM.highest() / 100;
    }

    /** Returns the feeding situation with a name, which may also be the guidelines' "stall fed". */
    public static Optional<Feeding> feeding(String name) {
        return Setting.named(Feeding.class, name.replaceFirst("(?i)[ -]fed$", ""));
    }
}
