package org.rumenkit.barn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/**
 * Makes up the tables of a barn with a known emission. It shares no code with the product, so that
 * {@code java SyntheticBarn.java FOLDER} writes the example.
 */
final class SyntheticBarn {
    /** kg per animal place per year. */
    static final double NH3 = 10;

    static final double CH4 = 150;

    private static final String LABEL = "# Synthetic: made up from 10 kg NH3 and 150 kg CH4 per place per year.\n";
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);
    private static final ZonedDateTime START = LocalDate.of(2023, 3, 13).atStartOfDay(ZoneId.of("Europe/Amsterdam"));
    private static final int PLACES = 140;
    /** W, of 110 cows with 28 kg milk and 12 dry cows. */
    private static final double HEAT = 110 * 1402.4 + 12 * 891.3;
    /** In the order of the columns: CO2, CO2 outside, NH3 and CH4. */
    private static final double[] LAB_SLOPE = {1.04, 0.98, 1.10, 0.95};

    private static final double[] LAB_INTERCEPT = {-15, 10, -0.05, 0.8};
    private static final double[] NOISE = {12, 6, 0.08, 1.2};
    /** By how much each sensor's gain has drifted at the end. */
    private static final double[] DRIFT = {0.06, 0.02, -0.12, 0.10};

    private final Random random;
    private final int days;
    private final boolean rhythm;
    private final StringBuilder log =
            new StringBuilder(LABEL + "time,co2_ppm,co2_outside_ppm,nh3_ppm,ch4_ppm,temperature_c\n");
    private final StringBuilder samples = new StringBuilder(
            LABEL + "start,end,co2_ppm,co2_outside_ppm,nh3_ppm,ch4_ppm,nh3_outside_ppm,ch4_outside_ppm\n");

    /**
     * Samples are taken for a day at a time, {@code apart} days apart. With {@code rhythm} ammonia rises and falls with the cows' CO2
     * through the day, as the method assumes; without, it is steady.
     */
    SyntheticBarn(long seed, int days, int apart, boolean rhythm) {
        this.random = new Random(seed);
        this.days = days;
        this.rhythm = rhythm;
        for (int day = 0; day < days; day++) {
            addDay(day, day % apart == apart / 2, day == 3 * apart + apart / 2);
        }
    }

    static SyntheticBarn example() {
        return new SyntheticBarn(1, 40, 4, true);
    }

    public static void main(String[] folder) throws IOException {
        for (Map.Entry<String, String> table : example().tables().entrySet()) {
            Files.writeString(Path.of(folder[0], table.getKey()), table.getValue());
        }
    }

    Map<String, String> tables() {
        StringBuilder lab = new StringBuilder(LABEL + "sensor,slope,intercept\n");
        String[] sensors = {"co2", "co2_outside", "nh3", "ch4"};
        for (int i = 0; i < sensors.length; i++) {
            lab.append(sensors[i] + "," + LAB_SLOPE[i] + "," + LAB_INTERCEPT[i] + "\n");
        }
        return Map.of(
                "log.csv", log.toString(),
                "samples.csv", samples.toString(),
                "calibration.csv", lab.toString(),
                "herd.csv",
                        LABEL + "places,milking_cows,dry_cows,milk_kg_d,milk_fat_pct,pit\n" + PLACES
                                + ",110,12,28,4.4,yes\n",
                "grazing.csv",
                        LABEL
                                + "date,until,start,end\n2023-04-13,2023-04-18,10:00,16:00\n2023-04-19,2023-04-19,08:00,19:00\n");
    }

    private void addDay(int day, boolean sampled, boolean spoiled) {
        ZonedDateTime midnight = START.plusDays(day);
        // Day 11 has a gale.
        double air = day == 11 ? 1e6 : 1e5 * StrictMath.exp(0.3 * random.nextGaussian());
        double warmth = 12 + 3 * random.nextGaussian();
        double outside = 425 + 15 * random.nextGaussian();
        double[] sums = new double[4];
        int count = 0;
        for (ZonedDateTime time = midnight; time.isBefore(midnight.plusDays(1)); time = time.plusHours(1)) {
            double wave = StrictMath.sin((time.getHour() - 9) * Math.PI / 12);
            double temperature = warmth + 3 * wave;
            double[] truth = concentrations(
                    air * (1 + 0.25 * wave),
                    outside - 10 * wave,
                    temperature,
                    1 + 0.15 * wave,
                    presence(day, time.getHour()));
            for (int i = 0; i < sums.length; i++) {
                sums[i] += truth[i];
            }
            count++;
            addReading(day, time, truth, temperature);
        }
        if (sampled) {
            samples.append(STAMP.format(midnight) + "," + STAMP.format(midnight.plusDays(1)));
            samples.append(cells(
                    "%.0f,%.0f,%.2f,%.1f,%.2f,%.1f",
                    sums[0] / count * error(0.005),
                    sums[1] / count * error(0.005),
                    sums[2] / count * error(0.01) * (spoiled ? 0.4 : 1),
                    sums[3] / count * error(0.01),
                    0.08 * error(0.1),
                    2.2 * error(0.05)));
        }
    }

    /** The share of the cows that is inside. */
    private static double presence(int day, int hour) {
        boolean out = (day >= 31 && day <= 36 && hour >= 10 && hour < 16) || (day == 37 && hour >= 8 && hour < 19);
        return out ? 0.1 : 1;
    }

    /** The floor gives off ammonia whether or not the cows are in. */
    private double[] concentrations(double air, double outside, double temperature, double activity, double presence) {
        double litresPerMole = 22.414 * (273.15 + temperature) / 273.15;
        double ppmPerKilomole = PLACES / 8765.8 * litresPerMole / air * 1e6;
        double co2 = HEAT * 0.2e-3 * (1.08 - 0.004 * temperature) / air * 1e6;
        return new double[] {
            outside + presence * activity * co2,
            outside,
            0.08 + (rhythm ? activity : 1) * NH3 / 17.03 * ppmPerKilomole,
            2.2 + presence * activity * CH4 / 16.04 * ppmPerKilomole
        };
    }

    /** The logger is off for most of day 20, gives an error code for NH3 on day 24, and writes one row twice. */
    private void addReading(int day, ZonedDateTime time, double[] truth, double temperature) {
        double[] raw = new double[truth.length];
        for (int i = 0; i < raw.length; i++) {
            double drifted = truth[i] * (1 + DRIFT[i] * day / days) + NOISE[i] * random.nextGaussian();
            raw[i] = (drifted - LAB_INTERCEPT[i]) / LAB_SLOPE[i];
        }
        String row = STAMP.format(time)
                + cells("%.0f,%.0f,%.2f,%.1f,%.1f", raw[0], raw[1], day == 24 ? -99 : raw[2], raw[3], temperature);
        log.append(row.repeat(day == 20 && time.getHour() > 5 ? 0 : day == 5 && time.getHour() == 7 ? 2 : 1));
    }

    private double error(double deviation) {
        return 1 + deviation * random.nextGaussian();
    }

    private static String cells(String layout, Object... values) {
        return "," + String.format(Locale.ROOT, layout, values) + "\n";
    }
}
