package org.rumenkit.ipcc;

import static org.rumenkit.tables.messages.Words.fixed;
import static org.rumenkit.tables.messages.Words.number;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.rumenkit.ipcc.Setting.Productivity;
import org.rumenkit.ipcc.Setting.Region;
import org.rumenkit.ipcc.Setting.Zone;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Names;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.messages.Words;

/** Checks one row of a table of animals, and fills its gaps with the guidelines' defaults. */
final class AnimalRow {
    private static final Column NAME = Column.text("animal").required();
    private static final Column FEEDING = CattleColumns.FEEDING.required();
    private static final Column HEAD =
            Column.number("head").atLeast(0).unit("head").usually(1, 3e8).summed();
    private static final Column REGION = Column.text("region");
    private static final Column PRODUCTIVITY = Column.text("productivity");
    private static final Column SYSTEM = Column.text("manure_system");
    private static final Column ZONE = Column.text("climate");
    private static final Column TEMPERATURE = Column.number("temperature_c").between(-20, 40);
    private static final Map<Trait, Column> TRAITS = traits();
    private static final String PASTURE = "pasture";

    static final List<Column> COLUMNS = Stream.concat(
                    Stream.of(
                            NAME,
                            CattleColumns.KIND,
                            FEEDING,
                            HEAD,
                            REGION,
                            PRODUCTIVITY,
                            SYSTEM,
                            ZONE,
                            TEMPERATURE,
                            Column.text("source"),
                            Column.text("note")),
                    TRAITS.values().stream())
            .toList();

    private final Row row;
    private final Guidelines guidelines;
    private final List<String> defaults = new ArrayList<>();

    AnimalRow(Row row, Guidelines guidelines) {
        this.row = row;
        this.guidelines = guidelines;
    }

    private static Map<Trait, Column> traits() {
        Map<Trait, Column> columns = new EnumMap<>(Trait.class);
        for (Trait trait : Trait.values()) {
            Column column = CattleColumns.of(trait);
            if (trait == Trait.MILK) {
                // Too much milk is refused below, with its likely cause.
                column = column.between(0, Double.POSITIVE_INFINITY).usually(0.3, Double.POSITIVE_INFINITY);
            }
            columns.put(trait, trait == Trait.BODY_WEIGHT || trait == Trait.DIGESTIBILITY ? column.required() : column);
        }
        return Collections.unmodifiableMap(columns);
    }

    /** Returns the animal, or nothing after adding the row's faults. */
    Optional<Animal> read(Optional<Region> elsewhere) {
        Kind kind = choice(CattleColumns.KIND, Kind.class).orElse(Kind.DAIRY_COW);
        Optional<Region> region = choice(REGION, Region.class).or(() -> elsewhere);
        Setting setting = new Setting(
                guidelines,
                region.orElse(Region.WESTERN_EUROPE),
                choice(PRODUCTIVITY, Productivity.class).orElse(Productivity.MEAN),
                choice(ZONE, Zone.class).orElse(Zone.COOL_TEMPERATE_MOIST),
                (int) Math.round(row.number(TEMPERATURE, Setting.COOLEST)));
        String animal = kind == Kind.DAIRY_COW ? "dairy cattle" : "other cattle";
        Cattle.Builder cattle = Cattle.builder(kind);
        CattleColumns.feeding(row.text(FEEDING))
                .ifPresentOrElse(cattle::feeding, () -> unknown(FEEDING, Setting.words(Feeding.class)));
        if (row.hasFaults()) {
            return Optional.empty();
        }
        checkTraits(kind);
        if (row.hasFaults()) {
            return Optional.empty();
        }
        TRAITS.forEach((trait, column) -> {
            if (row.has(column) && row.number(column) >= trait.lowest()) {
                cattle.set(trait, row.number(column));
            }
        });
        manure(cattle, setting, animal, region.isPresent());
        Tier2 result = Tier2.of(cattle.build(), guidelines);
        noteDefaults(result);
        doubt(result);
        OptionalDouble head = row.has(HEAD) ? OptionalDouble.of(row.number(HEAD)) : OptionalDouble.empty();
        return Optional.of(new Animal(
                row.text(NAME),
                head,
                result,
                region.flatMap(any -> DefaultTable.ENTERIC.find(setting, animal)),
                defaults));
    }

    private void checkTraits(Kind kind) {
        String called = CattleColumns.KINDS.get(kind.ordinal());
        if (kind.isCow()) {
            String other =
                    row.has(CattleColumns.KIND) ? "" : " For cattle other than dairy cows, fill the column kind.";
            require(Trait.MILK, "A cow needs her milk per day; write 0 for a dry cow." + other);
            require(Trait.PREGNANT, "Enter the percentage that calve in a year; write 0 if none do.");
        } else if (amount(Trait.MILK) > 0) {
            fault(Trait.MILK, "A " + called + " gives no milk. Clear the cell, or change the kind.");
        }
        if ((kind == Kind.STEER || kind == Kind.BULL) && amount(Trait.PREGNANT) > 0) {
            fault(Trait.PREGNANT, "A " + called + " cannot be pregnant. Clear the cell, or change the kind.");
        }
        if (kind == Kind.HEIFER || kind == Kind.STEER) {
            require(Trait.WEIGHT_GAIN, "A " + called + " needs its weight gain; write 0 if it is full-grown.");
        }
        if (amount(Trait.WEIGHT_GAIN) > 0) {
            require(Trait.MATURE_WEIGHT, "A weight gain needs the weight when full-grown. Enter it.");
        }
        if (amount(Trait.MILK) > Trait.MILK.highest()) {
            fault(
                    Trait.MILK,
                    number(amount(Trait.MILK)) + " kg is too much for a day. If it is the milk of a year, enter "
                            + fixed(amount(Trait.MILK) / Tier2.DAYS, 1) + ".");
        } else if (amount(Trait.MILK) > 0) {
            require(Trait.MILK_FAT, "Milk needs its fat content. Enter it, such as 4.2.");
            for (Trait content : List.of(Trait.MILK_FAT, Trait.MILK_PROTEIN)) {
                if (has(content) && amount(content) < content.lowest()) {
                    fault(
                            content,
                            number(amount(content))
                                    + "% is too little for milk. Enter a percentage, such as 4.2, not a fraction.");
                }
            }
        }
        if (CattleColumns.isFractionOfYm(amount(Trait.YM))) {
            fault(Trait.YM, number(amount(Trait.YM)) + " looks like a fraction. Enter a percentage, such as 6.5.");
        }
        if (has(Trait.MCF) && row.has(SYSTEM)) {
            row.fault(SYSTEM, "The row also has mcf_pct. Give one of the two.");
        } else if (row.has(SYSTEM) && !DefaultTable.MCF.subjects(guidelines).contains(system())) {
            unknown(SYSTEM, DefaultTable.MCF.subjects(guidelines));
        }
    }

    private void manure(Cattle.Builder cattle, Setting setting, String animal, boolean located) {
        boolean byZone = guidelines == Guidelines.IPCC_2019;
        Column climate = byZone ? ZONE : TEMPERATURE;
        Column other = byZone ? TEMPERATURE : ZONE;
        if (row.has(SYSTEM) && row.has(other) && !row.has(climate)) {
            row.warn(
                    other,
                    "The guidelines of " + guidelines.year() + " do not use this. Fill the column " + climate.name()
                            + ".");
        }
        if (!has(Trait.MCF) && !row.has(SYSTEM)) {
            if (has(Trait.B0)) {
                row.warn(column(Trait.B0), "B0 is not used without mcf_pct or manure_system. Add one.");
            }
            return;
        }
        Optional<DefaultTable.Value> onPasture = DefaultTable.B0.find(setting, PASTURE);
        double b0 = amount(Trait.B0);
        if (!has(Trait.B0)) {
            DefaultTable.Value usual = onPasture
                    .filter(any -> system().equals(PASTURE))
                    .or(() -> DefaultTable.B0.find(setting, animal))
                    .orElseThrow();
            b0 = usual.value();
            cattle.set(Trait.B0, b0);
            defaults.add("B0 " + number(b0) + " for "
                    + (onPasture.isPresent() && system().equals(PASTURE)
                            ? PASTURE
                            : Setting.word(setting.region()) + (located ? "" : ", as no region is given"))
                    + " (" + usual.source() + ")");
        }
        if (row.has(SYSTEM)) {
            DefaultTable.Value stored = DefaultTable.MCF.find(setting, system()).orElseThrow();
            double outside = system().equals(PASTURE) ? 0 : amount(Trait.PASTURE) / 100;
            // The pasture's MCF of 2019 goes with a B0 of its own, so it is restated on that of the animal.
            double dropped =
                    DefaultTable.MCF.find(setting, PASTURE).orElseThrow().value()
                            * onPasture.map(DefaultTable.Value::value).orElse(b0)
                            / b0;
            cattle.set(Trait.MCF, (1 - outside) * stored.value() + outside * dropped);
            defaults.add("MCF " + number(stored.value()) + "% for " + system() + " at " + setting.climate()
                    + (row.has(climate) ? "" : ", as no " + climate.name() + " is given")
                    + (outside > 0 ? ", and that of pasture for the time there" : "") + " (" + stored.source() + ")");
        }
    }

    private void noteDefaults(Tier2 result) {
        result.defaultYm()
                .ifPresent(ym -> defaults.add(
                        0,
                        "Ym " + number(ym.percent()) + "% for " + ym.row().replace("ndf", "NDF")
                                + (ym.row().contains("ndf") && !has(Trait.NDF) ? ", as no ndf_pct is given" : "") + " ("
                                + guidelines.cite("table 10.12") + ")"));
        if (has(Trait.CRUDE_PROTEIN) && amount(Trait.MILK) > 0 && !has(Trait.MILK_PROTEIN)) {
            defaults.add("milk protein 1.9 + 0.4 x fat (" + guidelines.cite("equation 10.33") + ")");
        }
    }

    private void doubt(Tier2 result) {
        double level = 100 * result.value(Term.INTAKE) / amount(Trait.BODY_WEIGHT);
        if (level > 5) {
            row.warn(
                    column(Trait.DIGESTIBILITY),
                    "The animal would eat " + fixed(level, 1)
                            + "% of its weight a day, where 2 to 4% is usual. Check this, the weight, the milk and the gain.");
        }
        if (amount(Trait.MILK) > 60) {
            row.warn(
                    column(Trait.MILK), "This is very much for the mean of a year. Enter the milk of a year over 365.");
        }
        if (has(Trait.CRUDE_PROTEIN) && result.find(Term.N_EXCRETION).isEmpty()) {
            row.warn(
                    column(Trait.CRUDE_PROTEIN),
                    "Milk and growth hold more nitrogen than the feed, so the excretion is left blank. Check the protein.");
        }
        if (amount(Trait.WEIGHT_GAIN) > 0 && amount(Trait.BODY_WEIGHT) > amount(Trait.MATURE_WEIGHT)) {
            row.warn(column(Trait.MATURE_WEIGHT), "The animal is heavier than when full-grown. Check both weights.");
        }
        if (has(Trait.PASTURE) && result.cattle().feeding() == Feeding.PASTURE) {
            row.warn(
                    column(Trait.PASTURE),
                    "With the feeding pasture, the animal walks all year. For part of the year, write stall under feeding.");
        }
    }

    private <E extends Enum<E>> Optional<E> choice(Column column, Class<E> kind) {
        Optional<E> found = Setting.named(kind, row.text(column));
        if (found.isEmpty() && row.has(column)) {
            unknown(column, kind == Kind.class ? CattleColumns.KINDS : Setting.words(kind));
        }
        return found;
    }

    private void unknown(Column column, List<String> names) {
        String text = row.text(column);
        row.fault(
                column,
                Words.quote(text) + " is not known. "
                        + Names.nearest(text, names)
                                .map(near -> "Did you mean " + Words.quote(near) + "? ")
                                .orElse("") + "Use one of: " + String.join(", ", names) + ".");
    }

    private String system() {
        return row.text(SYSTEM).toLowerCase(Locale.ROOT);
    }

    private void require(Trait trait, String message) {
        if (!has(trait)) {
            fault(trait, "The value is missing. " + message);
        }
    }

    private void fault(Trait trait, String message) {
        row.fault(column(trait), message);
    }

    private boolean has(Trait trait) {
        return row.has(column(trait));
    }

    private double amount(Trait trait) {
        return row.number(column(trait), 0);
    }

    private static Column column(Trait trait) {
        return Objects.requireNonNull(TRAITS.get(trait));
    }
}
