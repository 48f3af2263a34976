package org.rumenkit.factors;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.InvalidInputException;
import org.rumenkit.experiment.Experiment;
import org.rumenkit.model.RumenModel;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Fault;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.Words;

/**
 * The herds, rations and feed analyses from which the regional factors are computed. Immutable.
 *
 * <pre>{@code
 * Factors factors = DairyData.bundled().factors(RumenModel.standard(), 2012);
 * double kilograms = factors.find(2012, Factor.NATION).orElseThrow().emissionFactor();
 * }</pre>
 */
public final class DairyData {
    /** The file names of the tables. Each is also a resource beside this class. */
    public static final List<String> TABLES = List.of(HerdTable.FILE, RationTable.FILE, FeedTable.FILE);

    private static final List<String> DUTCH_REGIONS = List.of("NW", "ZO");

    /** Warns of edits that look like slips. The inventory's {@code EditedValues::warnOf} is one. */
    @FunctionalInterface
    public interface EditCheck {
        /**
         * Compares a folder's copy of a table, if it has one, and returns where the reading should send its own warnings.
         *
         * @param key gives what tells a row from the others of its year
         */
        Consumer<String> warnOf(
                Path folder,
                TableSource bundled,
                List<Column> columns,
                Function<Row, List<String>> key,
                Consumer<String> warnings);
    }

    private final Map<String, Path> files;
    private final Map<RegionYear, HerdTable.Entry> entries;
    private final Map<RegionYear, Herd> herds = new LinkedHashMap<>();
    private final Map<RegionYear, HerdInputs> inputs = new HashMap<>();
    private final Set<RegionYear> rationed;
    private final FeedTable feeds;

    private DairyData(Map<String, Path> files, Consumer<String> warnings) {
        this.files = files;
        entries = HerdTable.read(source(HerdTable.FILE), warnings);
        feeds = new FeedTable(source(FeedTable.FILE), warnings);
        RationTable rations = new RationTable(source(RationTable.FILE), entries, feeds, warnings);
        rationed = rations.places();
        entries.forEach((place, entry) -> {
            if (entry.cows() > 0) {
                add(place, entry, rations.find(place));
            }
        });
        if (files.containsKey(RationTable.FILE)) {
            warnOfRations(place -> !entries.containsKey(place), "no row", warnings);
            warnOfRations(place -> entries.containsKey(place) && !herds.containsKey(place), "0 cows", warnings);
        }
        if (files.containsKey(FeedTable.FILE)) {
            feeds.warnOfUse(
                    herds.values().stream()
                            .flatMap(herd -> herd.diet().stream())
                            .toList(),
                    warnings);
        }
    }

    private void add(RegionYear place, HerdTable.Entry entry, Optional<RationTable.Ration> ration) {
        if (ration.isEmpty() && !entry.hasIntake()) {
            throw entry.withoutIntake("The intake can only be estimated on a ration, and there is none for " + place
                    + ". Add it to " + RationTable.FILE);
        }
        Optional<Diet> diet = ration.map(RationTable.Ration::diet);
        double intake = entry.hasIntake() ? entry.intake() : diet.orElseThrow().intake() * Herd.DAYS;
        boolean assumed = ration.filter(RationTable.Ration::assumed).isPresent();
        herds.put(
                place,
                new Herd(place.year(), entry.region(), entry.cows(), intake, entry.correctedMilk(), diet, assumed));
        inputs.put(place, entry.inputs(ration, diet.map(feeds::additivesIn).orElse(Map.of())));
    }

    private void warnOfRations(Predicate<RegionYear> unused, String lack, Consumer<String> warnings) {
        List<String> places =
                rationed.stream().filter(unused).map(RegionYear::toString).toList();
        if (!places.isEmpty()) {
            warnings.accept(source(RationTable.FILE).name() + ": These rations are not used, as " + HerdTable.FILE
                    + " has " + lack + " for them: " + Words.shorten(Words.list(places), 200) + ".");
        }
    }

    /** Returns the Dutch regions NW and ZO from 1990 to 2012, with assumed ration shares. */
    public static DairyData bundled() {
        return new DairyData(Map.of(), warning -> {
            throw new IllegalStateException("The bundled tables are damaged: " + warning);
        });
    }

    /**
     * Reads a folder. Each of the {@link #TABLES} in it replaces the bundled one whole; {@link #files()} says which.
     *
     * @param warnings gets a line for each thing that was rescaled, filled in or not used
     * @throws TableException for a faulty table, or for a file that is named like a dairy table and is none
     */
    public static DairyData read(Path folder, Consumer<String> warnings) {
        return new DairyData(DataFolder.tables(folder), warnings);
    }

    /** As {@link #read(Path, Consumer)}, after holding each of the folder's tables against the bundled one. */
    public static DairyData read(Path folder, EditCheck check, Consumer<String> warnings) {
        Consumer<String> later = warnings;
        for (DairyTable table : DairyTable.values()) {
            later = check.warnOf(folder, table.bundled(), table.columns(), table::subject, later);
        }
        return read(folder, later);
    }

    /** Returns the files that replace bundled tables, which may be none. */
    public List<Path> files() {
        return List.copyOf(files.values());
    }

    /**
     * Returns what must be said of the years of some factors: rescaled analyses, Dutch analyses in other regions, estimated
     * intakes, and a dose that a fallback takes over.
     */
    public List<String> notes(Factors factors) {
        List<Integer> years =
                factors.rows().stream().map(Factor::year).distinct().toList();
        List<Herd> shown = years.stream().flatMap(year -> herds(year).stream()).toList();
        List<String> notes = new ArrayList<>(feeds.notes(years));
        List<String> abroad = shown.stream()
                .filter(herd -> !files.containsKey(FeedTable.FILE) && !isDutch(herd))
                .filter(herd -> herd.diet().filter(feeds::isUsedIn).isPresent())
                .map(herd -> herd.key().toString())
                .toList();
        if (!abroad.isEmpty()) {
            notes.add("The roughages of " + Rows.few(abroad)
                    + " have the Dutch analyses of that year. Give your own in " + FeedTable.FILE + ".");
        }
        for (Herd herd : shown) {
            String name = herd.year() + " " + herd.region() + ": ";
            inputs(herd).estimate().ifPresent(need -> notes.add(name + need.describe()));
            if (herd.diet().isEmpty() && restsOnDose(herd)) {
                notes.add(name + "The fallback takes over the mean Ym of the three years before, with the effect of any"
                        + " dose in them. For a dose of this year, or none, add its ration to " + RationTable.FILE
                        + ".");
            }
        }
        return List.copyOf(notes);
    }

    private boolean restsOnDose(Herd herd) {
        for (int year = herd.year() - 1, last = herd.year(); year >= last - Calculation.FALLBACK_YEARS; year--) {
            Herd earlier = herds.get(new RegionYear(year, herd.region()));
            if (earlier != null && earlier.diet().isEmpty()) {
                last = year;
            } else if (earlier != null
                    && diets(earlier).entrySet().stream()
                            .anyMatch(group -> group.getValue() > 0
                                    && Dose.in(group.getKey()).isAny())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isDutch(Herd herd) {
        return DUTCH_REGIONS.contains(herd.key().region());
    }

    /** Returns whether a region is NW or ZO, so that these are taken for Dutch cows. */
    public boolean isDutch() {
        return herds.values().stream().anyMatch(DairyData::isDutch);
    }

    /**
     * Returns what else is known of one of these {@link #herds}.
     *
     * @throws NoSuchElementException for any other herd
     */
    public HerdInputs inputs(Herd herd) {
        return Optional.ofNullable(inputs.get(herd.key())).orElseThrow();
    }

    /** Returns the herd of a region's factor; nothing for the nation. */
    public Optional<Herd> herd(Factor factor) {
        return herd(new RegionYear(factor.year(), factor.region()));
    }

    /** Returns the years that have cows, in order. */
    public List<Integer> years() {
        return herds.keySet().stream().map(RegionYear::year).distinct().sorted().toList();
    }

    /** Returns a year's herds in the order of their regions' names; none for a year without data. */
    public List<Herd> herds(int year) {
        return herds.values().stream()
                .filter(herd -> herd.year() == year)
                .sorted(Comparator.comparing(herd -> herd.key().region()))
                .toList();
    }

    /**
     * Computes the factors of every year.
     *
     * @throws TableException if a herd has no ration, and lacks one of the three years before
     */
    public Factors factors(RumenModel model) {
        return new Calculation(model, this).run(years());
    }

    /**
     * Computes the factors of one year.
     *
     * @throws InvalidInputException if that year has no cows
     * @throws TableException if a herd has no ration, and lacks one of the three years before
     */
    public Factors factors(RumenModel model, int year) {
        List<Integer> years = years();
        if (!years.contains(year)) {
            String span = "the dairy data run from " + years.get(0) + " to " + years.get(years.size() - 1);
            throw new InvalidInputException(
                    "year", span + " and have no " + year, "Choose another year, or add this one to " + HerdTable.FILE);
        }
        return new Calculation(model, this).run(List.of(year));
    }

    /**
     * Returns Monte Carlo intervals for each row of some factors. Every region and year gets the same errors, so they do
     * not average out in the nation. The number of cows is taken as exact.
     *
     * @param factors computed from these data, with the experiment's model
     * @param samples for each diet; see {@link Experiment#uncertainty}
     */
    public List<FactorUncertainty> uncertainty(Factors factors, Experiment experiment, int samples) {
        return new SampledFactors(this, experiment, samples).run(factors);
    }

    Optional<Herd> herd(RegionYear place) {
        return Optional.ofNullable(herds.get(place));
    }

    /** Returns the diets of a herd with a ration, the undosed one first, each with its share of the year's DM in %. */
    Map<Diet, Double> diets(Herd herd) {
        Optional<Dosing> dosing = inputs(herd).dosing();
        double dosed = dosing.map(Dosing::cows).orElse(0.0);
        Map<Diet, Double> diets = new LinkedHashMap<>();
        diets.put(herd.diet().orElseThrow(), 100 - dosed);
        dosing.ifPresent(known ->
                known.periods().forEach(period -> diets.put(period.diet(), dosed * period.share() / 100)));
        return diets;
    }

    Fault fault(Herd herd, String message) {
        int row = Objects.requireNonNull(entries.get(herd.key())).row();
        return new Fault(source(HerdTable.FILE).name(), row, RegionYear.YEAR.name(), message);
    }

    /** A year needs the regions of the years before, those with a ration of the user's, and NW with ZO. */
    List<String> missingRegions(int year) {
        Set<String> needed = new TreeSet<>();
        herds.keySet().stream().filter(place -> place.year() <= year).forEach(place -> needed.add(place.region()));
        if (files.containsKey(RationTable.FILE)) {
            rationed.stream().filter(place -> place.year() == year).forEach(place -> needed.add(place.region()));
        }
        if (DUTCH_REGIONS.stream().anyMatch(needed::contains)) {
            needed.addAll(DUTCH_REGIONS);
        }
        needed.removeIf(region -> entries.containsKey(new RegionYear(year, region)));
        return List.copyOf(needed);
    }

    private TableSource source(String table) {
        Path file = files.get(table);
        return file == null ? TableSource.resource(DairyData.class, table) : TableSource.file(file);
    }
}
