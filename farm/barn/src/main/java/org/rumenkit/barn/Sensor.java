package org.rumenkit.barn;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.rumenkit.tables.Column;

/** What a column of the log measures. The reference samples have the same columns. */
enum Sensor {
    CO2("co2", 0, 350, 3000),
    CO2_OUTSIDE("co2", 1, 300, 1000),
    CO2_OUTSIDE_2("co2", 2, 300, 1000),
    NH3("nh3", 0, 0.05, 20),
    NH3_OUTSIDE("nh3", 1, 0, 2),
    NH3_OUTSIDE_2("nh3", 2, 0, 2),
    CH4("ch4", 0, 2, 300),
    CH4_OUTSIDE("ch4", 1, 0.5, 30),
    CH4_OUTSIDE_2("ch4", 2, 0.5, 30),
    TEMPERATURE("temperature", 0, -10, 35),
    HUMIDITY("humidity", 0, 20, 100);

    static final List<Sensor> CO2_INLETS = List.of(CO2_OUTSIDE, CO2_OUTSIDE_2);

    private final String quantity;
    /** The side of the barn at which it measures the incoming air, or 0 in the barn. */
    private final int inlet;

    private final double leastUsual;
    private final double mostUsual;

    /** The plausible values are in the column's unit, and assumed. */
    Sensor(String quantity, int inlet, double leastUsual, double mostUsual) {
        this.leastUsual = leastUsual;
        this.mostUsual = mostUsual;
        this.quantity = quantity;
        this.inlet = inlet;
    }

    /** Finds a sensor by any heading of its column. */
    static Optional<Sensor> named(String name) {
        return Arrays.stream(values())
                .filter(sensor -> Stream.concat(Stream.of(sensor.word(), sensor.heading()), sensor.aliases())
                        .anyMatch(known -> known.replace(' ', '_').equalsIgnoreCase(name.replaceAll("[- ]", "_"))))
                .findFirst();
    }

    static Sensor inside(Gas gas) {
        return gas == Gas.NH3 ? NH3 : CH4;
    }

    static List<Sensor> inlets(Gas gas) {
        return gas == Gas.NH3 ? List.of(NH3_OUTSIDE, NH3_OUTSIDE_2) : List.of(CH4_OUTSIDE, CH4_OUTSIDE_2);
    }

    String quantity() {
        return quantity;
    }

    boolean isGas() {
        return this != TEMPERATURE && this != HUMIDITY;
    }

    boolean isBarnGas() {
        return isGas() && inlet == 0;
    }

    /** Returns whether a working sensor can stay at zero: at freezing, or under its detection limit outside. */
    boolean mayBeZero() {
        return this == TEMPERATURE || (inlet > 0 && !CO2_INLETS.contains(this));
    }

    double leastUsual() {
        return leastUsual;
    }

    double mostUsual() {
        return mostUsual;
    }

    /** Returns its name without a unit. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    String heading() {
        return word() + (isGas() ? "_ppm" : this == TEMPERATURE ? "_c" : "_pct");
    }

    /** Returns a new declaration of its column, without bounds. */
    Column column() {
        return Column.number(heading())
                .logged()
                .unit(isGas() ? "ppm" : this == TEMPERATURE ? "C" : "%")
                .aliases(aliases().toArray(String[]::new));
    }

    private Stream<String> aliases() {
        if (!isGas()) {
            return this == TEMPERATURE
                    ? Stream.of(
                            "temperature",
                            "temp",
                            "t",
                            "temperatuur",
                            "staltemperatuur",
                            "t stal",
                            "barn temperature",
                            "temperature in",
                            "temp in",
                            "t in",
                            "temperature inside")
                    : Stream.of("rh", "rv", "relative humidity", "luchtvochtigheid", "relatieve vochtigheid", "rh in");
        }
        // The barn's air is both inside and outgoing, so "in" and "out" are checked against the values.
        Stream<String> places = inlet == 0
                ? Stream.of("", "barn", "inside", "stal", "binnen", "in", "indoor", "outlet", "exhaust")
                : Stream.of("outside", "background", "buiten", "achtergrond", "out", "uit", "outdoor", "inlet")
                        .flatMap(word -> inlet == 1 ? Stream.of(word, word + " 1") : Stream.of(word + " 2"));
        return places.map(place -> (quantity + " " + place).strip());
    }
}
