package org.rumenkit.manure;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.rumenkit.tables.TableSource;

/**
 * A farm's animals and land. The limits are those of Groenestein et al. (2005), chapter 1.
 *
 * @param name may be empty
 * @param herds its animals
 * @param land ha of farmland, grassland included, if known
 * @param grassland ha of grassland, if known
 * @param derogationRequested whether the farm has asked for the derogation
 */
public record Farm(
        String name, List<Herd> herds, OptionalDouble land, OptionalDouble grassland, boolean derogationRequested) {
    /** The Nitrates Directive's limit on livestock manure, in kg N per ha per year. */
    public static final int LIMIT = 170;
    /** The limit on cattle manure under the derogation, in kg N per ha per year. */
    public static final int DEROGATION_LIMIT = 250;
    /** The least grassland for the derogation, in % of the farmland. */
    public static final int LEAST_GRASSLAND = 70;

    /** Keeps a share of exactly 70% from failing on its last binary digit. */
    private static final double EXACT = 1e-9;

    /** Copies the herds, and refuses a negative area or more grassland than land. */
    public Farm {
        herds = List.copyOf(herds);
        if (!(grassland.orElse(0) >= 0 && grassland.orElse(0) <= land.orElse(Double.MAX_VALUE))) {
            throw new IllegalArgumentException("Expected 0 <= grassland <= land, got " + grassland + " and " + land);
        }
    }

    /**
     * Reads the farms of a table with a row for each herd, in the order in which they first appear.
     *
     * @param warnings gets each warning as one line
     * @throws org.rumenkit.tables.TableException with every fault, its row and its fix
     */
    public static List<Farm> read(TableSource source, Consumer<String> warnings) {
        return new FarmTable(source, warnings).read();
    }

    /** Returns the sum of a figure over the herds, such as {@code Herd::inManure}. */
    public double total(ToDoubleFunction<Herd> figure) {
        return herds.stream().mapToDouble(figure).sum();
    }

    /** Returns the grassland in % of the land; empty if either is unknown or there is no land. */
    public OptionalDouble grasslandPercent() {
        return grassland.isPresent() && land.orElse(0) > 0
                ? OptionalDouble.of(100 * grassland.getAsDouble() / land.orElseThrow())
                : OptionalDouble.empty();
    }

    /** Returns whether the derogation applies, or why not. */
    public Derogation derogation() {
        if (herds.stream().noneMatch(herd -> herd.standard().category().isCattle() && herd.places() > 0)) {
            return Derogation.NO_CATTLE;
        } else if (land.isEmpty() || grassland.isEmpty()) {
            return Derogation.LAND_UNKNOWN;
        } else if (grasslandPercent().orElse(0) < LEAST_GRASSLAND - EXACT) {
            return Derogation.TOO_LITTLE_GRASSLAND;
        }
        return derogationRequested ? Derogation.APPLIES : Derogation.NOT_REQUESTED;
    }

    /** Returns the hectares that all its manure needs, with the derogation only if that applies. */
    public double hectaresNeeded() {
        return total(derogation() == Derogation.APPLIES ? Herd::hectaresWithDerogation : Herd::hectares);
    }

    /** Returns the hectares that it needs beyond its own land, 0 if it has enough; empty if the land is unknown. */
    public OptionalDouble hectaresShort() {
        return land.isPresent() ? OptionalDouble.of(Math.max(0, hectaresNeeded() - land.getAsDouble())) : land;
    }
}
