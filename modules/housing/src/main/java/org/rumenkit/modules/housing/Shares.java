package org.rumenkit.modules.housing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.TableSpec;

/** Divides a category's places over housing systems and grazing systems, with the scrubbers that work. */
final class Shares {
    private final String category;
    private final DataTable systems;
    private final DataTable grazing;
    /** Where a system's fixed grazing is looked up if the table in use lacks it. */
    private final List<DataTable> fallbacks;

    private final Map<DataRow, Figure> shares = new LinkedHashMap<>();
    private final Map<DataRow, Figure> captured = new HashMap<>();

    private Shares(Context context, String category, TableSpec grazingSystems) {
        this.category = category;
        systems = context.table(Tables.SYSTEMS).where(Tables.CATEGORY, category);
        grazing = context.table(grazingSystems).where(Tables.CATEGORY, category);
        fallbacks = List.of(context.table(Tables.GRAZING_SYSTEMS), context.table(Tables.GRAZING_REFERENCE));
    }

    /** Returns the places of a category that has shares in the year, under one of the two tables of grazing. */
    static List<Places> of(Context context, String category, TableSpec grazingSystems) {
        Shares division = new Shares(context, category, grazingSystems);
        division.read(context.table(Tables.SHARES).where(Tables.CATEGORY, category));
        division.applyCompliance(context.table(Tables.COMPLIANCE));
        return division.byGrazing();
    }

    private void read(DataTable given) {
        if (systems.isEmpty()) {
            throw systems.refuse("There is no system for " + category + ", which has shares. Add its systems.");
        }
        given.requireKnown(
                Tables.SYSTEM,
                systems.rows().stream().map(row -> row.text(Tables.SYSTEM)).toList());
        // The given shares make a whole, so a system that is not among them has no places.
        systems.rows().forEach(system -> shares.put(system, Figure.number(0)));
        given.shares(Tables.SHARE, "the housing of " + category)
                .forEach((row, share) -> shares.put(systems.get(category, row.text(Tables.SYSTEM)), share));
    }

    /** A house whose scrubber does not work counts as a house of the same family without one. */
    private void applyCompliance(DataTable compliance) {
        Map<DataRow, Figure> given = Map.copyOf(shares);
        for (DataRow scrubber :
                systems.rows().stream().filter(Places::hasScrubber).toList()) {
            if (compliance.isEmpty()) {
                throw compliance.refuse("There is no row for this year, but " + category + " have scrubbers. Add one.");
            }
            DataRow rates = compliance.rows().get(0);
            Figure working = rates.require(Tables.WORKING);
            Figure counted = rates.require(Tables.WORKING_IN_SHARES);
            Figure extra = shareOf(scrubber, shares)
                    .times(working.minus(counted))
                    .over(counted)
                    .named("places added by compliance: " + scrubber.text(Tables.SYSTEM), "%");
            Map<DataRow, Figure> parts = parts(withoutScrubber(scrubber), given);
            List<Figure> untreated = new ArrayList<>();
            parts.forEach((system, part) ->
                    untreated.add(system.require(Tables.AMMONIA).times(part)));
            Figure taken = Figure.sum(untreated).minus(scrubber.require(Tables.AMMONIA));
            if (taken.value() < 0) {
                throw scrubber.refuse(
                        Tables.AMMONIA,
                        "This is more than its family emits without a scrubber. Lower it, or correct the family.");
            }
            captured.put(scrubber, taken.named("ammonia captured: " + scrubber.text(Tables.SYSTEM), Tables.PER_PLACE));
            if (extra.value() != 0) {
                move(scrubber, extra, rates);
                parts.forEach((system, part) -> move(system, extra.times(part).times(-1), rates));
            }
        }
    }

    private void move(DataRow system, Figure change, DataRow rates) {
        Figure share = shareOf(system, shares).plus(change);
        if (share.value() < -1e-9) {
            throw rates.refuse(
                    Tables.WORKING_IN_SHARES,
                    "The shares of " + category + " leave too few places in \"" + system.text(Tables.SYSTEM)
                            + "\" for so many idle scrubbers. If the shares count every scrubber, write 100 here.");
        }
        shares.put(
                system,
                share.value() < 0
                        ? Figure.number(0)
                        : share.named("share after compliance: " + system.text(Tables.SYSTEM), "%"));
    }

    private List<DataRow> withoutScrubber(DataRow scrubber) {
        List<DataRow> family = systems.where(Tables.FAMILY, scrubber.text(Tables.FAMILY)).rows().stream()
                .filter(system -> !Places.hasScrubber(system))
                .toList();
        if (!scrubber.has(Tables.FAMILY) || family.isEmpty()) {
            throw scrubber.refuse(
                    Tables.FAMILY,
                    "A scrubber needs the family of the same house without one. Write one name on both rows.");
        }
        return family;
    }

    /** Returns each system's fraction of some systems; equal parts if none has places. */
    private static Map<DataRow, Figure> parts(List<DataRow> some, Map<DataRow, Figure> shares) {
        Figure total = Figure.sum(some.stream().map(shares::get).toList());
        Map<DataRow, Figure> parts = new LinkedHashMap<>();
        some.forEach(system -> parts.put(
                system,
                total.value() > 0 && some.size() > 1
                        ? shareOf(system, shares).over(total)
                        : Figure.number(1.0 / some.size())));
        return parts;
    }

    private static Figure shareOf(DataRow system, Map<DataRow, Figure> shares) {
        return shares.getOrDefault(system, Figure.number(0));
    }

    private List<Places> byGrazing() {
        boolean hasSeasons = systems.rows().stream()
                .anyMatch(row -> row.has(Tables.SEASON_AMMONIA) || row.has(Tables.FIXED_GRAZING));
        if (hasSeasons && grazing.isEmpty()) {
            throw grazing.refuse("There is no grazing system for " + category + " in this year. Add their shares.");
        } else if (!hasSeasons && !grazing.isEmpty()) {
            throw grazing.rows()
                    .get(0)
                    .refuse(
                            Tables.CATEGORY,
                            "Grazing systems need an ammonia_grazing_season in " + Tables.SYSTEMS.file() + ", which "
                                    + category
                                    + " lack. Remove this row, and move their nitrogen between housing and grazing in nitrogen-excretion.csv,"
                                    + " and their manure in manure-ch4-production.csv.");
        }
        Map<DataRow, Figure> grazed =
                grazing.isEmpty() ? Map.of() : grazing.shares(Tables.SHARE, "the grazing of " + category);
        List<Places> places = new ArrayList<>();
        shares.forEach((system, share) -> {
            Figure taken = captured.getOrDefault(system, Figure.number(0));
            Figure mix = manureHasPlaces(system) ? share : Figure.number(1);
            if (grazed.isEmpty()) {
                places.add(new Places(system, Optional.empty(), share, mix, taken));
            } else if (system.has(Tables.FIXED_GRAZING)) {
                String fixed = system.text(Tables.FIXED_GRAZING);
                places.add(new Places(
                        system,
                        Optional.of(Stream.concat(Stream.of(grazing), fallbacks.stream())
                                .flatMap(table -> table.find(category, fixed).stream())
                                .findFirst()
                                .orElseGet(() -> grazing.get(category, fixed))),
                        share,
                        mix,
                        taken));
            } else {
                grazed.forEach((row, part) -> places.add(
                        new Places(system, Optional.of(row), share.percent(part), mix.percent(part), taken)));
            }
        });
        return places;
    }

    private boolean manureHasPlaces(DataRow system) {
        return !system.has(Tables.MANURE)
                || shares.entrySet().stream()
                        .anyMatch(other -> other.getValue().value() > 0
                                && (!other.getKey().has(Tables.MANURE)
                                        || other.getKey()
                                                .text(Tables.MANURE)
                                                .equalsIgnoreCase(system.text(Tables.MANURE))));
    }
}
