package org.rumenkit.cli.internal.options;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rumenkit.barn.DateOrder;
import org.rumenkit.barn.Measurement;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.diet.Diet;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;
import picocli.CommandLine.Option;

/** The mixin for the tables that go with a log, and for how its times are read. */
public final class LogOptions {
    @Option(names = "--herd", paramLabel = "FILE", description = "Places, animals and milk, by date. A log needs it.")
    private @Nullable String herd;

    @Option(
            names = "--samples",
            paramLabel = "FILE",
            description = "Reference samples, for the field calibration and the backgrounds.")
    private @Nullable String samples;

    @Option(names = "--calibration", paramLabel = "FILE", description = "The laboratory's line for each sensor.")
    private @Nullable String calibration;

    @Option(names = "--grazing", paramLabel = "FILE", description = "The times at which the cows were out.")
    private @Nullable String grazing;

    @Option(
            names = "--correct-drift",
            description = "Follow each sensor's drift through time, from five --samples or more.")
    private boolean correctDrift;

    @Option(names = "--dates", paramLabel = "ORDER", description = "dmy, mdy or ymd, where a table leaves it open.")
    private @Nullable DateOrder dates;

    @Option(names = "--zone", paramLabel = "ZONE", description = "The barn's time zone (default: Europe/Amsterdam).")
    private @Nullable String zone;

    @Option(
            names = "--log-zone",
            paramLabel = "ZONE",
            description = "The zone of the logger's clock if it differs, such as UTC or +01:00.")
    private @Nullable String logZone;

    public void refuseWithoutLog() {
        if (correctDrift) {
            throw new BadInputException("--correct-drift goes with a log. Name one, or leave it out.");
        }
        if (Stream.of(herd, samples, calibration, grazing, dates, zone, logZone).anyMatch(Objects::nonNull)) {
            throw new BadInputException(
                    "--herd, --samples, --calibration, --grazing, --dates and the zones go with a log. Name one, or leave them out.");
        }
    }

    public Measurement read(String log, List<Diet> diets, Console console) {
        if (herd == null) {
            throw new BadInputException(
                    "A log needs --herd FILE: a table with places, milking_cows and milk_kg_d, which give the CO2 that the animals produce.");
        }
        Measurement.Builder barn = Measurement.builder(console.source(log), console.source(herd))
                .samples(source(samples, console))
                .calibration(source(calibration, console))
                .grazing(source(grazing, console))
                .correctDrift(correctDrift)
                .diets(diets)
                .dates(dates)
                .logZone(logZone == null ? null : zone("--log-zone", logZone));
        if (zone != null) {
            barn.zone(zone("--zone", zone));
        }
        return barn.read(console::warn);
    }

    private static @Nullable TableSource source(@Nullable String argument, Console console) {
        return argument == null ? null : console.source(argument);
    }

    private static ZoneId zone(String option, String name) {
        try {
            return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .orElse(name));
        } catch (DateTimeException e) {
            throw new BadInputException(option + " " + Words.quote(name)
                    + " is no time zone. Give one such as Europe/Amsterdam, UTC or +01:00.");
        }
    }
}
