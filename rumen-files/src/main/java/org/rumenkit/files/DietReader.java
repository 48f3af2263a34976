package org.rumenkit.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.diet.InvalidInputException;
import org.rumenkit.diet.InvalidInputException.Problem;
import org.rumenkit.diet.Milk;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Fault;
import org.rumenkit.tables.ReadOptions;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.Words;

/** Gathers the rows of a diet table into diets, and finds all its faults in one pass. */
final class DietReader {
    private static final Column DIET = Column.text("diet");

    /** In rows. */
    private static final int LONG_TABLE = 100_000;

    private final TableReader table;
    private final FeedCells feeds;
    private final IntakeCells intakes;
    private final Doses doses;
    private final DoubleCounts doubleCounts;
    private final List<Column> extras;
    private final List<Column> perDiet = new ArrayList<>();
    private final boolean describesFeeds;
    private final boolean hasShares;
    private final List<Column> cowColumns;
    private final Map<Diet, EnergyNeed> needs = new HashMap<>();
    private final FewNames unusedCows = new FewNames();
    private final DietNotices notices = new DietNotices();

    /** Whether rows were unusable that any diet may be the one to lack. */
    private boolean lacksRows;

    private DietReader(TableReader table, FeedLibrary library, List<Column> standard, ReadOptions options) {
        this.table = table;
        feeds = new FeedCells(table, library);
        intakes = new IntakeCells(table);
        doses = new Doses(table);
        doubleCounts = new DoubleCounts(table.faults(), options.totals());
        extras = new ArrayList<>(table.columns());
        extras.removeAll(standard);
        cowColumns = CowCells.COLUMNS.stream().filter(table::has).toList();
        if (!extras.isEmpty()
                || !cowColumns.isEmpty()
                || MilkCells.COLUMNS.stream().anyMatch(table::has)) {
            perDiet.addAll(MilkCells.COLUMNS);
            perDiet.addAll(extras);
        }
        hasShares = table.has(DietShares.SHARE);
        if (table.has(DietShares.TOTAL) && !hasShares) {
            String fix = "Add share_pct, or give each row's own intake as dmi_kg_d and remove this column.";
            table.faults()
                    .add(table.headerRow(), DietShares.TOTAL, "A total intake needs the share of each row. " + fix);
        }
        describesFeeds = table.has(FeedCells.FEED) || feeds.hasAnalysis();
        if (!describesFeeds) {
            String fix =
                    "Add it, with names from " + FileAdvice.FEED_NAMES.words() + ", or add the columns of an analysis.";
            table.faults().add(table.headerRow(), FeedCells.FEED, "This column is missing. " + fix);
        }
    }

    /**
     * Reads a diet table with any further columns. Like milk, their values may stand on any row of a diet, and must agree.
     *
     * @param extras further columns, such as {@code Column.text("study")}
     * @param prefixes starts of further headings, such as {@code Column.number("observed_")}
     */
    static DietTable read(
            TableSource source,
            FeedLibrary library,
            List<Column> extras,
            List<Column> prefixes,
            Consumer<String> warnings) {
        return read(source, library, extras, prefixes, false, () -> {}, warnings);
    }

    /** Reads a diet table into {@link PackedDiets}. */
    static List<Diet> readPacked(
            TableSource source, FeedLibrary library, Consumer<String> warnings, Runnable whenLong) {
        return read(source, library, List.of(), List.of(), true, whenLong, warnings)
                .diets();
    }

    private static DietTable read(
            TableSource source,
            FeedLibrary library,
            List<Column> extras,
            List<Column> prefixes,
            boolean packed,
            Runnable whenLong,
            Consumer<String> warnings) {
        List<Column> standard = new ArrayList<>(List.of(DIET, FeedCells.FEED, IntakeCells.DRY, IntakeCells.FRESH));
        standard.addAll(List.of(DietShares.SHARE, DietShares.TOTAL, FeedCells.PROTEIN_WITHOUT_AMMONIA));
        standard.addAll(FeedCells.PROPERTIES);
        standard.addAll(MilkCells.COLUMNS);
        standard.addAll(CowCells.COLUMNS);
        List<Column> declared = new ArrayList<>(standard);
        declared.addAll(extras);
        try (TableReader table = TableReader.open(source, declared, prefixes, warnings)) {
            DietReader reader = new DietReader(table, library, standard, source.options());
            DietTable diets = reader.build(reader.gather(whenLong, warnings), packed);
            table.faults().throwIfAny();
            reader.feeds.warn(warnings);
            reader.intakes.warnOfAssumptions(warnings);
            reader.notices.report(warnings);
            reader.warnOfUnusedCows(warnings);
            return diets;
        }
    }

    private GatheredDiets gather(Runnable whenLong, Consumer<String> warnings) {
        GatheredDiets diets = new GatheredDiets(perDiet.size());
        List<Integer> unnamedRows = new ArrayList<>();
        int count = 0;
        for (Row row : table) {
            if (++count == LONG_TABLE) {
                whenLong.run();
            }
            String name = row.text(DIET);
            if (name.isEmpty()) {
                unnamedRows.add(row.rowNumber());
            }
            add(row, diets.open(name, row.rowNumber()));
        }
        diets.close();
        diets.warnOfLookalikes(warnings);
        boolean strays = !unnamedRows.isEmpty() && diets.size() > 1;
        if (strays) {
            for (int row : unnamedRows) {
                table.faults()
                        .add(row, DIET, "The name is blank, but other rows have one. Name the diet on every row.");
            }
        }
        lacksRows = strays || hasRefusedRows();
        if (!lacksRows && diets.size() == 0) {
            table.faults().add("The table has no rows. Add a row for each feed of each diet below the header.");
        }
        return diets;
    }

    /** Returns whether the table reader kept back a row whose cells do not line up with the header. */
    private boolean hasRefusedRows() {
        try {
            table.faults().throwIfAny();
            return false;
        } catch (TableException e) {
            return e.faults().stream().anyMatch(fault -> fault.column().isEmpty());
        }
    }

    private void add(Row row, DietRows diet) {
        Feed feed = describesFeeds ? feeds.read(row) : null;
        if (hasShares && row.has(DietShares.SHARE)) {
            addShare(row, feed, diet);
        } else {
            double intake = intakes.read(row, feed);
            if (feed == null || Double.isNaN(intake)) {
                diet.incomplete = true;
            } else {
                diet.add(row.rowNumber(), feed, intake);
            }
        }
        if (!row.has(FeedCells.FEED) && ++diet.wholeRations == 2) {
            String fix = "If they are separate rations, give each its own name in the column diet.";
            notices.add(diet.name, "Several rows without a feed were added up to one ration. " + fix);
        }
        diet.values.add(row, perDiet);
        doses.note(row, diet);
        if (!cowColumns.isEmpty()) {
            addCow(row, diet);
        }
    }

    private void addCow(Row row, DietRows diet) {
        if (diet.shares != null && !diet.shares.hasIntake()) {
            if (diet.cow == null) {
                diet.cow = new DietValues(CowCells.COLUMNS.size());
            }
            diet.cow.add(row, CowCells.COLUMNS);
        } else if (diet.cow != null || cowColumns.stream().anyMatch(row::has)) {
            unusedCows.add(diet.name);
        }
        hasFaultsBesideTheCow(row, diet);
    }

    /** Sets aside the faults of the cow's cells, since a diet with an intake may have anything there, such as "yes". */
    private boolean hasFaultsBesideTheCow(Row row, DietRows diet) {
        if (!row.hasFaults() || cowColumns.isEmpty()) {
            return row.hasFaults();
        }
        List<Fault> all = table.faults().withdraw(row.rowNumber());
        Map<Boolean, List<Fault>> ofCow = all.stream()
                .collect(Collectors.partitioningBy(fault ->
                        cowColumns.stream().anyMatch(column -> column.name().equals(fault.column()))));
        List<Fault> others = ofCow.getOrDefault(false, List.of());
        others.forEach(table.faults()::add);
        if (diet.cowFaults.isEmpty()) {
            diet.cowFaults = ofCow.getOrDefault(true, List.of());
        }
        return all.isEmpty() || !others.isEmpty();
    }

    private void warnOfUnusedCows(Consumer<String> warnings) {
        String columns = Words.list(cowColumns.stream().map(Column::name).toList());
        unusedCows.report(
                warnings,
                diets ->
                        "An intake is given for " + diets + ", so " + columns + (cowColumns.size() > 1 ? " are" : " is")
                                + " not used there. The cow only serves to estimate the intake of a diet that has share_pct alone.");
    }

    /** Returns the diet at the intake that meets its cow's energy need, or null after adding a fault. */
    private @Nullable Diet estimate(DietRows rows, Diet ration) {
        DietValues cells = Objects.requireNonNull(rows.cow);
        CowTraits cow = CowCells.read(cells, rows.values, table.faults());
        if (cow == null) {
            return null;
        }
        try {
            EnergyNeed need = EnergyNeed.of(ration, cow);
            needs.put(need.diet(), need);
            notices.add(rows.name, need.describe());
            return need.diet();
        } catch (IllegalArgumentException e) {
            String fault = "The energy need gives no intake for " + Words.quote(rows.name) + ", as " + e.getMessage();
            table.faults().add(cells.row(0), CowCells.WEIGHT, fault + ". Check the cow, or give total_dmi_kg_d.");
            return null;
        }
    }

    private void addShare(Row row, @Nullable Feed feed, DietRows diet) {
        double intake = row.has(IntakeCells.DRY) || row.has(IntakeCells.FRESH) ? intakes.read(row, feed) : Double.NaN;
        if (feed == null || hasFaultsBesideTheCow(row, diet)) {
            diet.incomplete = true;
            return;
        }
        if (diet.shares == null) {
            diet.shares = new DietShares();
        }
        diet.shares.add(new DietShares.Part(
                row.rowNumber(), feed, row.number(DietShares.SHARE), intake, row.number(DietShares.TOTAL)));
    }

    private void weighShares(DietRows rows) {
        if (rows.shares != null && !rows.shares.hasIntake() && !rows.cowFaults.isEmpty()) {
            rows.cowFaults.forEach(table.faults()::add);
            rows.incomplete = true;
        }
        if (rows.shares != null && !rows.incomplete) {
            rows.incomplete = !rows.shares.addTo(rows, table.faults(), note -> notices.add(rows.name, note));
        }
    }

    private DietTable build(GatheredDiets gathered, boolean packed) {
        PackedDiets packedDiets = gathered.startList();
        List<Diet> diets = packed ? packedDiets : new ArrayList<>();
        List<DietValues> values = new ArrayList<>();
        int[] firstRows = new int[gathered.size()];
        for (int i = 0; i < gathered.size(); i++) {
            DietRows rows = gathered.take(i);
            Diet diet = build(rows);
            if (diet == null) {
                continue;
            }
            firstRows[diets.size()] = rows.firstRow;
            if (packed) {
                packedDiets.add(diet, i, rows);
            } else {
                diets.add(diet);
            }
            if (!extras.isEmpty()) {
                values.add(rows.values);
            }
        }
        return new DietTable(packed ? diets : Collections.unmodifiableList(diets), needs, firstRows, extras, values);
    }

    /** Returns null for a diet with faults. */
    private @Nullable Diet build(DietRows rows) {
        rows.incomplete |= lacksRows;
        weighShares(rows);
        checkTogether(rows);
        Diet.Builder builder = rows.toBuilder();
        addMilk(rows, builder);
        if (rows.incomplete) {
            return null;
        }
        try {
            return rows.needsEstimate() ? estimate(rows, builder.build()) : builder.build();
        } catch (InvalidInputException e) {
            report(rows, e.problems());
            return null;
        }
    }

    private void checkTogether(DietRows rows) {
        List<Entries.Entry> entries = rows.several();
        if (entries != null && !rows.incomplete) {
            Consumer<String> warnings = warning -> notices.add(rows.name, warning);
            int count = entries.size();
            doubleCounts.check(entries, warnings);
            if (entries.size() < count) {
                rows.replace(entries);
            }
            doses.check(rows, warnings);
        }
    }

    private void addMilk(DietRows rows, Diet.Builder builder) {
        if (!perDiet.isEmpty()) {
            Milk milk = MilkCells.read(rows.values, table.faults(), warning -> notices.add(rows.name, warning));
            if (milk != null) {
                builder.milk(milk);
            }
        }
    }

    private void report(DietRows rows, List<Problem> problems) {
        for (Problem problem : problems) {
            boolean intake = problem.column().equals(IntakeCells.DRY.name());
            String message = "Diet " + Words.quote(rows.name) + " starts here. " + FeedCells.message(problem);
            if (intake && rows.wholeRations > 1) {
                message += " Rows are added up, unless each has its own name in the column diet.";
            }
            table.faults().add(rows.firstRow, intake ? intakes.column() : Column.text(problem.column()), message);
        }
    }
}
