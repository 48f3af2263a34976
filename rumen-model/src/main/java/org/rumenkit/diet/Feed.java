package org.rumenkit.diet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.rumenkit.diet.InvalidInputException.Problem;

/** An immutable feed, or a whole ration known only by its analysis. */
public final class Feed {
    /** Where one value of a feed comes from. */
    public enum Origin {
        /** The property's default, because nothing else was given. */
        DEFAULT,
        /** Given by the user. */
        GIVEN,
        /** Read in the publication that {@link Feed#source()} names. */
        PUBLISHED,
        /** A typical value chosen for the library. */
        ASSUMED;

        /** Returns whether nobody measured the value: it is a default, or was chosen for the library. */
        public boolean isAssumed() {
            return this == ASSUMED || this == DEFAULT;
        }
    }

    private static final Origin[] ORIGINS = Origin.values();

    private final String name;
    private final List<String> aliases;
    private final String source;
    private final double[] values;
    // Two bits a property, since a table may hold millions of feeds.
    private final long origins;
    private final double analysedTotal;
    private final boolean recent;

    private Feed(Builder builder, double[] values) {
        this.name = builder.name;
        this.aliases = builder.aliases;
        this.source = builder.source;
        this.origins = builder.origins;
        this.recent = builder.recent;
        double total = Analysis.total(values);
        // A dose on a feed that was rescaled must not hide that it was.
        this.analysedTotal = Math.abs(total - 1000) < 1e-6 ? Math.max(total, builder.inheritedTotal) : total;
        this.values = values;
        Analysis.rescale(values, total);
    }

    /** Restores a feed that was checked before, under the names and source of another. */
    Feed(Feed named, double[] values, long origins, double analysedTotal) {
        this.name = named.name;
        this.aliases = named.aliases;
        this.source = named.source;
        this.recent = named.recent;
        this.values = values;
        this.origins = origins;
        this.analysedTotal = analysedTotal;
    }

    /** Starts a feed with no values. */
    public static Builder builder(String name) {
        double[] values = new double[FeedProperty.ALL.length];
        Arrays.fill(values, Double.NaN);
        return new Builder(name, values);
    }

    /** Starts a feed from this one, to override some of its values. */
    public Builder toBuilder() {
        Builder builder = new Builder(name, values.clone()).source(source);
        builder.aliases = aliases;
        builder.origins = origins;
        builder.inherited = values;
        builder.inheritedTotal = analysedTotal;
        builder.recent = recent;
        return builder;
    }

    /** Returns the feed's name. */
    public String name() {
        return name;
    }

    /** Returns the other names under which a library finds this feed. */
    public List<String> aliases() {
        return aliases;
    }

    /** Returns where the values come from; empty when that was not said. */
    public String source() {
        return source;
    }

    /** Returns a value in the property's unit. Only {@link FeedProperty#DRY_MATTER} can be absent. */
    public OptionalDouble find(FeedProperty property) {
        double value = values[property.ordinal()];
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /**
     * Returns a value in the property's unit.
     *
     * @throws java.util.NoSuchElementException for the dry matter of a feed that has none
     */
    public double get(FeedProperty property) {
        return find(property).orElseThrow();
    }

    /** Returns where a value comes from. */
    public Origin origin(FeedProperty property) {
        return origin(origins, property);
    }

    private static Origin origin(long origins, FeedProperty property) {
        return ORIGINS[(int) (origins >>> (2 * property.ordinal())) & 3];
    }

    /** Returns whether this is a feed that joined the standard library after release 0.1, or a change to one. */
    boolean isRecent() {
        return recent;
    }

    double[] values() {
        return values;
    }

    long origins() {
        return origins;
    }

    double analysedTotal() {
        return analysedTotal;
    }

    @Override
    public String toString() {
        return name;
    }

    /** Collects a feed's values. */
    public static final class Builder {
        private String name;
        private List<String> aliases = List.of();
        private String source = "";
        private final double[] values;
        private double[] inherited = {};
        private long origins;
        private boolean recent;
        private boolean overlapping;
        private double inheritedTotal;

        private Builder(String name, double[] values) {
            this.name = name;
            this.values = values;
        }

        /** Renames the feed, and drops the aliases of its old name. */
        public Builder name(String name) {
            this.name = name;
            this.aliases = List.of();
            return recent(false);
        }

        Builder recent(boolean recent) {
            this.recent = recent;
            return this;
        }

        /** Sets the other names under which a library finds the feed. */
        public Builder aliases(String... aliases) {
            this.aliases = List.of(aliases);
            return this;
        }

        /** Says where the values come from. */
        public Builder source(String source) {
            this.source = source;
            return this;
        }

        /** Sets a value, in the property's unit. */
        public Builder set(FeedProperty property, double value) {
            return set(property, value, Origin.GIVEN);
        }

        /** Sets a value, in the property's unit, and says where it comes from. {@link Origin#DEFAULT} clears it. */
        public Builder set(FeedProperty property, double value, Origin origin) {
            int shift = 2 * property.ordinal();
            values[property.ordinal()] = value;
            origins = (origins & ~(3L << shift)) | ((long) origin.ordinal() << shift);
            return this;
        }

        /** Accepts an analysis whose fractions overlap, as published ones do, up to a sum of 1,125 g/kg. It is rescaled to 1,000. */
        public Builder overlapping() {
            overlapping = true;
            return this;
        }

        /**
         * Returns the feed. An analysis that sums to between 1,000 and 1,005 g/kg is rescaled to 1,000.
         *
         * @throws InvalidInputException with every missing or impossible value
         */
        public Feed build() {
            List<Problem> problems = new ArrayList<>();
            double[] filled = values.clone();
            for (FeedProperty property : FeedProperty.ALL) {
                int index = property.ordinal();
                if (origin(origins, property) != Origin.DEFAULT) {
                    FeedChecks.value(property, filled[index], inherited.length > 0 ? inherited[index] : 0, problems);
                } else if (property.isRequired()) {
                    problems.add(FeedChecks.missing(property));
                } else {
                    filled[index] = property.defaultValue().orElse(Double.NaN);
                }
            }
            if (problems.isEmpty()) {
                FeedChecks.analysis(filled, overlapping, problems);
            }
            if (!problems.isEmpty()) {
                throw new InvalidInputException(problems);
            }
            return new Feed(this, filled);
        }
    }
}
