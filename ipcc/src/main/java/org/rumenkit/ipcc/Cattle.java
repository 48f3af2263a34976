package org.rumenkit.ipcc;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.rumenkit.tables.messages.Words;

/** The mean animal of a group of cattle, as the net-energy method describes it. Immutable. */
public final class Cattle {
    private final Kind kind;
    private final Feeding feeding;
    private final Map<Trait, Double> traits;

    private Cattle(Builder builder) {
        kind = builder.kind;
        feeding = builder.feeding;
        traits = new EnumMap<>(builder.traits);
    }

    /** Starts a description. Body weight and digestibility are always needed; the cattle are housed unless said. */
    public static Builder builder(Kind kind) {
        return new Builder(kind);
    }

    /** Returns the kind. */
    public Kind kind() {
        return kind;
    }

    /** Returns how the cattle are fed, apart from the time that {@link Trait#PASTURE} gives. */
    public Feeding feeding() {
        return feeding;
    }

    /** Returns a trait in its unit, if it was given. */
    public OptionalDouble get(Trait trait) {
        Double value = traits.get(trait);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Returns a trait that is always there, or whose absence means none. */
    double amount(Trait trait) {
        return get(trait).orElse(0);
    }

    /** Collects the traits of {@link Cattle}. */
    public static final class Builder {
        private final Kind kind;
        private final Map<Trait, Double> traits = new EnumMap<>(Trait.class);
        private Feeding feeding = Feeding.STALL;

        private Builder(Kind kind) {
            this.kind = kind;
        }

        /** Sets how the cattle are fed. */
        public Builder feeding(Feeding situation) {
            feeding = situation;
            return this;
        }

        /**
         * Sets a trait, in its unit.
         *
         * @throws IllegalArgumentException if the value is outside the trait's limits
         */
        public Builder set(Trait trait, double value) {
            if (!(value >= trait.lowest() && value <= trait.highest())) {
                throw new IllegalArgumentException(trait.label() + " must be from " + Words.number(trait.lowest())
                        + " to " + Words.number(trait.highest()) + " " + trait.unit() + ", not "
                        + Words.number(value));
            }
            traits.put(trait, value);
            return this;
        }

        /**
         * Returns the description.
         *
         * @throws IllegalArgumentException if a trait is missing that the others call for, or does not fit the kind
         */
        public Cattle build() {
            Cattle cattle = new Cattle(this);
            boolean milked = cattle.amount(Trait.MILK) > 0;
            require(traits.containsKey(Trait.BODY_WEIGHT), "the body weight is needed");
            require(traits.containsKey(Trait.DIGESTIBILITY), "the digestibility is needed");
            require(!milked || traits.containsKey(Trait.MILK_FAT), "milk needs its fat content");
            require(!milked || kind.isCow(), "a " + Words.word(kind) + " gives no milk");
            require(
                    cattle.amount(Trait.WEIGHT_GAIN) == 0 || traits.containsKey(Trait.MATURE_WEIGHT),
                    "a weight gain needs the mature weight");
            require(
                    cattle.amount(Trait.PREGNANT) == 0 || kind.isCow() || kind == Kind.HEIFER,
                    "a " + Words.word(kind) + " cannot be pregnant");
            return cattle;
        }

        private static void require(boolean holds, String problem) {
            if (!holds) {
                throw new IllegalArgumentException(problem);
            }
        }
    }
}
