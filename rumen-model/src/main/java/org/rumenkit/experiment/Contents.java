package org.rumenkit.experiment;

import static org.rumenkit.diet.FeedProperty.AMMONIA;
import static org.rumenkit.diet.FeedProperty.ASH;
import static org.rumenkit.diet.FeedProperty.CRUDE_PROTEIN;
import static org.rumenkit.diet.FeedProperty.DRY_MATTER;
import static org.rumenkit.diet.FeedProperty.FAT;
import static org.rumenkit.diet.FeedProperty.FERMENTATION_PRODUCTS;
import static org.rumenkit.diet.FeedProperty.NDF;
import static org.rumenkit.diet.FeedProperty.STARCH;
import static org.rumenkit.diet.FeedProperty.SUGAR;

import java.util.Arrays;
import java.util.List;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.diet.internal.Ammonia;

/** The properties of a feed or of a mixed diet, open to change. The mixture's are all that the model sees of a diet. */
final class Contents {
    static final List<FeedProperty> PROPERTIES =
            Arrays.stream(FeedProperty.values()).filter(p -> p != DRY_MATTER).toList();

    /** The properties that share a kilogram of dry matter with the unexplained rest. */
    static final List<FeedProperty> NUTRIENTS =
            List.of(ASH, CRUDE_PROTEIN, FAT, NDF, STARCH, SUGAR, FERMENTATION_PRODUCTS);

    // Every sample loops over these, and an array needs no iterator.
    private static final FeedProperty[] EACH_PROPERTY = PROPERTIES.toArray(new FeedProperty[0]);
    private static final FeedProperty[] EACH_NUTRIENT = NUTRIENTS.toArray(new FeedProperty[0]);
    private static final int COUNT = FeedProperty.values().length;

    private final double[] values;

    Contents(Diet diet) {
        this(new double[COUNT]);
        for (FeedProperty property : EACH_PROPERTY) {
            set(property, of(diet, property));
        }
    }

    Contents(Feed feed) {
        this(new double[COUNT]);
        for (FeedProperty property : EACH_PROPERTY) {
            set(property, feed.get(property));
        }
    }

    private Contents(double[] values) {
        this.values = values;
    }

    /** Mixing feeds that are all at a limit may pass it in the last digit. */
    static double of(Diet diet, FeedProperty property) {
        return Math.max(property.minimum(), Math.min(property.maximum(), diet.content(property)));
    }

    Contents copy() {
        return new Contents(values.clone());
    }

    double get(FeedProperty property) {
        return values[property.ordinal()];
    }

    void set(FeedProperty property, double value) {
        values[property.ordinal()] = value;
    }

    /** Returns the grams of dry matter in a gram of a nutrient. Ammonia weighs less than the protein it counts for. */
    double weight(FeedProperty nutrient) {
        return nutrient == CRUDE_PROTEIN ? 1 - get(AMMONIA) / 100 * (1 - Ammonia.MASS) : 1;
    }

    /** Returns the dry matter that the nutrients explain, g/kg. */
    double total() {
        double total = 0;
        for (FeedProperty nutrient : EACH_NUTRIENT) {
            total += get(nutrient) * weight(nutrient);
        }
        return total;
    }

    /** Scales the nutrients back where they sum to more than a kilogram. */
    void fitInKilogram() {
        double total = total();
        if (total > 1000) {
            for (FeedProperty nutrient : EACH_NUTRIENT) {
                set(nutrient, get(nutrient) * 1000 / total);
            }
        }
    }

    /** Lowers the washable protein where it leaves no room for the undegradable. */
    void fitProteinShares() {
        double room = 100 - get(FeedProperty.PROTEIN_UNDEGRADABLE);
        set(FeedProperty.PROTEIN_WASHABLE, Math.min(room, get(FeedProperty.PROTEIN_WASHABLE)));
    }

    Feed.Builder toFeed(String name) {
        Feed.Builder feed = Feed.builder(name);
        for (FeedProperty property : EACH_PROPERTY) {
            feed.set(property, get(property));
        }
        return feed;
    }

    /** Returns these contents as the one feed of a diet that they were taken from, and throws where its builder would. */
    Diet toDiet(Diet diet, double intake) {
        Feed.Builder ration = toFeed(diet.name());
        FeedProperty chewing = FeedProperty.RELATIVE_CHEWING;
        // The model warns of a chewing time that was given in vain, which one that was only mixed was not.
        if (get(chewing) == of(diet, chewing)) {
            ration.set(chewing, get(chewing), Feed.Origin.ASSUMED);
        }
        return like(diet).add(ration.build(), intake).build();
    }

    /** Starts an empty diet with the name and the milk of another. */
    static Diet.Builder like(Diet diet) {
        Diet.Builder builder = Diet.builder(diet.name());
        diet.milk().ifPresent(builder::milk);
        return builder;
    }
}
