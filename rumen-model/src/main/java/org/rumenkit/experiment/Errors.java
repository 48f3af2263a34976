package org.rumenkit.experiment;

import java.util.List;
import java.util.stream.IntStream;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedProperty;

/**
 * Gives a diet other values, as if it had been measured wrongly. The unexplained dry matter, which is found by
 * difference, takes up an error in a nutrient; where that runs out, the nutrients are scaled back to a kilogram.
 */
final class Errors implements Runs.Diets {
    private final Diet given;
    private final Contents contents;
    private final Places places;

    /** Where the intake and the properties stand in a point. */
    static final class Places {
        /** Negative if the intake is not varied. */
        private final int intake;

        private final int[] ofProperties;
        private final FeedProperty[] properties;

        Places(List<Input> inputs) {
            intake = inputs.indexOf(Input.intake());
            ofProperties = IntStream.range(0, inputs.size())
                    .filter(i -> inputs.get(i).isProperty())
                    .toArray();
            properties = inputs.stream()
                    .filter(Input::isProperty)
                    .map(Input::property)
                    .toArray(FeedProperty[]::new);
        }
    }

    Errors(Diet given, List<Input> inputs) {
        this(given, new Places(inputs));
    }

    Errors(Diet given, Places places) {
        this.given = given;
        this.contents = new Contents(given);
        this.places = places;
    }

    @Override
    public Diet at(double[] values) {
        Contents changed = contents.copy();
        for (int i = 0; i < places.properties.length; i++) {
            changed.set(places.properties[i], values[places.ofProperties[i]]);
        }
        changed.fitInKilogram();
        return changed.toDiet(given, places.intake < 0 ? given.intake() : values[places.intake]);
    }
}
