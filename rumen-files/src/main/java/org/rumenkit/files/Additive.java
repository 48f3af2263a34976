package org.rumenkit.files;

import org.rumenkit.diet.FeedProperty;
import org.rumenkit.tables.Column;

/** What a ration can be dosed with against methane. */
public enum Additive {
    /** 3-nitrooxypropanol, mg/kg DM. */
    NOP(FeedProperty.NOP, 500),
    /** Nitrate as NO3, g/kg DM. */
    NITRATE(FeedProperty.NITRATE, 60);

    private final FeedProperty property;
    private final double highest;

    Additive(FeedProperty property, double highest) {
        this.property = property;
        this.highest = highest;
    }

    /** Returns the property of a feed or a diet that holds the dose, with its label and unit. */
    public FeedProperty property() {
        return property;
    }

    /** Returns the column of the dose, the same in every table. */
    public Column column() {
        return FeedCells.column(property);
    }

    /** Returns whether a content, in the property's unit, is too much for a whole ration, and so is that of one feed. */
    public boolean isPremix(double content) {
        return content > highest;
    }
}
