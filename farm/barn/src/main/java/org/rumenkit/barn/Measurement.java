package org.rumenkit.barn;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rumenkit.diet.Diet;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.Words;

/**
 * A barn's emissions, from its sensor log by section 3.2.2. The manual describes the tables.
 *
 * <pre>{@code
 * Measurement barn = Measurement.builder(log, herd).samples(samples).read(System.err::println);
 * double kilogramsPerPlace = barn.period().emission(Gas.NH3);
 * }</pre>
 *
 * @param gases those that the log has
 * @param period every day from the first reading to the last
 * @param fieldLines the field calibration of each gas sensor
 * @param notes the duplicates, gaps and rejected readings of the log, in sentences
 */
public record Measurement(List<Gas> gases, Period period, List<FieldLine> fieldLines, List<String> notes) {
    /** Copies the lists. */
    public Measurement {
        gases = List.copyOf(gases);
        fieldLines = List.copyOf(fieldLines);
        notes = List.copyOf(notes);
    }

    /** Starts from the two tables that are always needed. */
    public static Builder builder(TableSource log, TableSource herd) {
        return new Builder(log, herd);
    }

    /** Collects a barn's tables, and how to read their times. Null means that there is none. */
    public static final class Builder {
        private final TableSource log;
        private final TableSource herd;
        private @Nullable TableSource samples;
        private @Nullable TableSource calibration;
        private @Nullable TableSource grazing;
        private List<Diet> diets = List.of();
        private @Nullable DateOrder order;
        private ZoneId zone = ZoneId.of("Europe/Amsterdam");
        private @Nullable ZoneId logZone;
        private boolean correctDrift;

        private Builder(TableSource log, TableSource herd) {
            this.log = log;
            this.herd = herd;
        }

        /** Sets the reference samples, which give the field calibration and the backgrounds of NH3 and CH4. */
        public Builder samples(@Nullable TableSource table) {
            samples = table;
            return this;
        }

        /** Sets the laboratory's calibration lines. */
        public Builder calibration(@Nullable TableSource table) {
            calibration = table;
            return this;
        }

        /** Sets the times at which the cows were out. */
        public Builder grazing(@Nullable TableSource table) {
            grazing = table;
            return this;
        }

        /** Sets the diets that the herd's table may name. */
        public Builder diets(List<Diet> known) {
            diets = List.copyOf(known);
            return this;
        }

        /** Settles ambiguous dates, which are otherwise refused. */
        public Builder dates(@Nullable DateOrder answer) {
            order = answer;
            return this;
        }

        /** Sets the barn's time zone, for its days and for times without an offset. It is Europe/Amsterdam at first. */
        public Builder zone(ZoneId barn) {
            zone = barn;
            return this;
        }

        /** Sets the zone of the logger's clock, if that is not the barn's. */
        public Builder logZone(@Nullable ZoneId clock) {
            logZone = clock;
            return this;
        }

        /**
         * Follows each gas sensor's drift through time, where it has five samples or more. At first an instrument has
         * one field line, as in the report.
         */
        public Builder correctDrift(boolean follow) {
            correctDrift = follow;
            return this;
        }

        /**
         * Reads the tables and computes every day.
         *
         * @throws org.rumenkit.tables.TableException with all faults of the first table that has any
         * @throws org.rumenkit.tables.messages.BadInputException if the log has the barn's air and the incoming air swapped
         */
        public Measurement read(Consumer<String> warnings) {
            Reading reading = new Reading(order, zone, warnings);
            NavigableMap<LocalDate, Herd> herds = HerdFile.read(herd, diets, reading);
            Samples reference = samples == null ? Samples.NONE : Samples.read(samples, reading);
            LabLines lab = calibration == null ? new LabLines() : LabLines.read(calibration, reading);
            List<Span> out = grazing == null ? List.of() : GrazingFile.read(grazing, reading);
            Log readings = LogFile.read(log, logZone == null ? zone : logZone, reference, reading);
            Calibration calibrated = new Calibration(readings, lab, reference, correctDrift, reading);
            warnOfDoubtfulLines(calibrated.lines(), warnings);
            DailyBalance balance = new DailyBalance(readings, calibrated, herds, reference, out, reading);
            Measurement barn = new Measurement(balance.gases(), balance.days(), calibrated.lines(), calibrated.notes());
            if (correctDrift) {
                warnOfUnfollowed(barn.fieldLines(), warnings);
            } else {
                barn.gases().forEach(gas -> warnOfPoorLines(barn.period(), gas, warnings));
            }
            barn.gases().forEach(gas -> warnOfScatter(barn.period(), gas, warnings));
            return barn;
        }

        private static void warnOfUnfollowed(List<FieldLine> lines, Consumer<String> warnings) {
            List<String> straight = lines.stream()
                    .filter(line -> line.method() != FieldLine.Method.DRIFT)
                    .map(FieldLine::sensor)
                    .distinct()
                    .toList();
            if (!straight.isEmpty()) {
                warnings.accept("The drift of " + Words.list(straight)
                        + " is not corrected for all or part of the log: that takes " + DriftFit.FEWEST
                        + " usable samples of an instrument.");
            }
        }

        private static void warnOfScatter(Period period, Gas gas, Consumer<String> warnings) {
            if (period.calibrationError(gas) > 100 * Bundled.constant("calibration_warning")) {
                warnings.accept("The samples fix the emission of " + gas + " only to within "
                        + Words.fixed(period.calibrationError(gas), 0) + "%. Look for a spoiled sample, or add more.");
            }
        }

        private static void warnOfPoorLines(Period period, Gas gas, Consumer<String> warnings) {
            if (Math.abs(period.emission(gas) / period.driftCorrected(gas) - 1) > Bundled.constant("drift_warning")) {
                warnings.accept("One field line for each sensor fits the samples poorly: " + gas + " is "
                        + Words.fixed(period.emission(gas), 1) + " kg per place per year, but about "
                        + Words.fixed(period.driftCorrected(gas), 1)
                        + " if the sensors are followed through time. Give --correct-drift to do so.");
            }
        }

        private static void warnOfDoubtfulLines(List<FieldLine> lines, Consumer<String> warnings) {
            List<String> unsampled = lines.stream()
                    .filter(line -> line.method() == FieldLine.Method.NONE)
                    .map(FieldLine::sensor)
                    .distinct()
                    .toList();
            if (!unsampled.isEmpty()) {
                warnings.accept("There is no field calibration of " + Words.list(unsampled)
                        + " for all or part of the log, for want of a usable reference sample.");
            }
            for (FieldLine line : lines) {
                if (line.slope() < 0.5 || line.slope() > 2) {
                    warnings.accept(
                            "The field line of " + line.sensor() + " has a slope of " + Words.number(line.slope())
                                    + ". Check the sensor, and whether the samples span enough of its range.");
                }
            }
        }
    }
}
