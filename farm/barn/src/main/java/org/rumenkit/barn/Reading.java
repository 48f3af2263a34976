package org.rumenkit.barn;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;

/**
 * What all tables of a barn are read with.
 *
 * @param order the user's answer for ambiguous dates
 * @param zone the barn's time zone
 */
record Reading(@Nullable DateOrder order, ZoneId zone, Consumer<String> warnings) {
    TableReader open(TableSource source, List<Column> first, Collection<Column> more) {
        return TableReader.open(
                source, Stream.concat(first.stream(), more.stream()).toList(), warnings);
    }

    /** Returns the seconds since 1970 of a time at the barn. */
    long moment(LocalDate date, StampParser.Clock clock) {
        ZoneOffset offset = clock.offset();
        return date.atStartOfDay()
                .plusSeconds(clock.second())
                .atZone(offset == null ? zone : offset)
                .toEpochSecond();
    }

    long start(LocalDate date) {
        return date.atStartOfDay(zone).toEpochSecond();
    }

    LocalDate date(long moment) {
        return LocalDate.ofInstant(Instant.ofEpochSecond(moment), zone);
    }

    /** Returns a moment as the barn's clock shows it, to the minute. */
    String time(long moment) {
        return Instant.ofEpochSecond(moment)
                .atZone(zone)
                .toLocalDateTime()
                .truncatedTo(ChronoUnit.MINUTES)
                .toString()
                .replace('T', ' ');
    }

    Span day(LocalDate date) {
        return new Span(start(date), start(date.plusDays(1)));
    }
}
