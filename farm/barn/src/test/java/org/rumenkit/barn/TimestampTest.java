package org.rumenkit.barn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimestampTest {
    private static final LocalDate SPRING = LocalDate.of(2023, 3, 25);
    private static final LocalDate AUTUMN = LocalDate.of(2023, 10, 28);

    /** Three days of half hours, in which the CO2 rises by 1 ppm a row, so that any shift shows. */
    private static List<String> rows(LocalDate first, Function<ZonedDateTime, String> stamp) {
        ZonedDateTime start = first.atStartOfDay(ZoneId.of("Europe/Amsterdam"));
        List<String> rows = new ArrayList<>();
        for (ZonedDateTime time = start; time.isBefore(start.plusDays(3)); time = time.plusMinutes(30)) {
            rows.add(stamp.apply(time) + ";" + (600 + rows.size()) + ";400;" + (2 + rows.size() % 3) + ";0;20");
        }
        return rows;
    }

    private static Function<ZonedDateTime, String> form(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.US)::format;
    }

    private static Barn barn(List<String> rows) {
        return new Barn(Barn.HEADER.replace(',', ';') + "\n" + String.join("\n", rows) + "\n");
    }

    private static void assertSameDays(Barn barn, LocalDate first) {
        assertThat(barn.days())
                .isEqualTo(barn(rows(first, form("yyyy-MM-dd'T'HH:mmXXX"))).days());
        assertThat(barn.read().notes()).isEmpty();
    }

    @Test
    void theDaysOfAClockChangeHave23And25Hours() {
        List<BarnDay> spring = barn(rows(SPRING, form("yyyy-MM-dd HH:mm"))).days();
        List<BarnDay> autumn = barn(rows(AUTUMN, form("yyyy-MM-dd HH:mm"))).days();
        assertThat(spring).extracting(BarnDay::hoursInside).containsExactly(24.0, 23.0, 24.0);
        assertThat(spring).extracting(BarnDay::co2).containsExactly(623.5, 670.5, 717.5);
        assertThat(autumn).extracting(BarnDay::hoursInside).containsExactly(24.0, 25.0, 24.0);
        assertThat(autumn).extracting(BarnDay::co2).containsExactly(623.5, 672.5, 721.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yyyy-MM-dd'T'HH:mm:ss.SSS",
                "d-M-yyyy H:mm",
                "dd/MM/yy HH:mm:ss",
                "M/d/yyyy h:mm:ss a",
                "dd.MM.yyyy HH.mm.ss",
                "yyyy/MM/dd HH:mm",
                "yyyyMMddHHmm",
                "yyyyMMdd_HHmmss",
                "dd-MMM-yyyy HH:mm",
                "EEE MMM d, yyyy h:mm a",
                "yyyy-MM-dd HH:mm:ss z",
                "yyyy-MM-dd HH:mm:ssZ"
            })
    void everyFormGivesTheSameDays(String pattern) {
        assertSameDays(barn(rows(SPRING, form(pattern))), SPRING);
        assertSameDays(barn(rows(AUTUMN, form(pattern))), AUTUMN);
    }

    @Test
    void readsSerialNumbersAndUnixTime() {
        Function<ZonedDateTime, String> serial = time -> String.format(
                Locale.GERMANY,
                "%.8f",
                (double) time.toLocalDateTime().toEpochSecond(ZoneOffset.UTC) / 86_400 + 25_569);
        assertSameDays(barn(rows(AUTUMN, serial)), AUTUMN);
        assertSameDays(barn(rows(AUTUMN, time -> Long.toString(time.toEpochSecond()))), AUTUMN);
        assertSameDays(barn(rows(AUTUMN, time -> time.toEpochSecond() + "000")), AUTUMN);
    }

    @Test
    void readsDateAndTimeFromTwoColumns() {
        String header = "datum;tijd;CO2 stal;CO2 buiten;NH3 (ppm);NH3 buiten;staltemperatuur\n";
        assertSameDays(new Barn(header + String.join("\n", rows(AUTUMN, form("d-M-yyyy;H:mm")))), AUTUMN);
    }

    @Test
    void readsTheNewestRowFirst() {
        List<String> rows = rows(AUTUMN, form("yyyy-MM-dd HH:mm"));
        Collections.reverse(rows);
        assertSameDays(barn(rows), AUTUMN);
    }

    @Test
    void aClockThatIgnoresSummerTimeIsNoticedOrNamed() {
        Barn winter = barn(rows(
                SPRING,
                time -> time.withZoneSameInstant(ZoneOffset.ofHours(1))
                        .toLocalDateTime()
                        .toString()));
        assertSameDays(winter, SPRING);
        assertThat(winter.warnings).anyMatch(warning -> warning.contains("--log-zone"));
        Barn utc = barn(rows(
                AUTUMN,
                time -> time.withZoneSameInstant(ZoneOffset.UTC)
                        .toLocalDateTime()
                        .toString()));
        utc.tables.logZone(ZoneOffset.UTC);
        assertSameDays(utc, AUTUMN);
    }

    @Test
    void anAmbiguousDateIsRefusedUntilItsOrderIsGiven() {
        LocalDate first = LocalDate.of(2023, 2, 1);
        Barn barn = barn(rows(first, form("dd/MM/yyyy HH:mm")));
        assertThat(barn.refusal())
                .contains("row 2, column time", "--dates dmy for 2023-02-01 or --dates mdy for 2023-01-02");
        barn.tables.dates(DateOrder.DMY);
        assertSameDays(barn, first);
    }

    @Test
    void refusesMixedAndImpossibleDates() {
        assertThat(pair("13/01/2023 10:00", "01/14/2023 10:00")).contains("row 3", "Write all dates one way");
        assertThat(pair("2023-02-28 10:00", "2023-02-30 10:00")).contains("row 3, column time", "is no date");
        assertThat(pair("2023-02-28 10:00", "2023-02-28 25:00")).contains("row 3, column time");
        assertThat(pair("10:00", "11:00")).contains("row 2, column time", "The date is missing");
        assertThat(pair("2023-11-03 10:00", "2023-12-03 10:00", "13/03/2023 10:00"))
                .contains("seems to have swapped");
    }

    private static String pair(String... stamps) {
        return barn(List.of(stamps).stream()
                        .map(stamp -> stamp + ";700;400;2;0;20")
                        .toList())
                .refusal();
    }

    @Test
    void duplicatesAreAveragedAndGapsLeftOut() {
        String log = Barn.log(Barn.HEADER, 1, hour -> hour >= 4 && hour < 8 ? "" : Barn.USUAL)
                + "2023-01-01 03:00,1100,400,2.1,0.1,20\n";
        Measurement barn = new Barn(log).read();
        assertThat(barn.period().days().get(0).co2()).isCloseTo(710, within(1e-9));
        assertThat(barn.notes())
                .satisfiesExactly(
                        note -> assertThat(note).endsWith("averaged with it: 1."),
                        note -> assertThat(note).endsWith("4 h in all."));
    }
}
