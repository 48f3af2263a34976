package org.rumenkit.factors;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.rumenkit.diet.InvalidInputException;
import org.rumenkit.experiment.Experiment;
import org.rumenkit.model.RumenModel;
import org.rumenkit.tables.Fault;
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

    private final Map<String, Path> files;
    private final Map<RegionYear, HerdTable.Entry> entries;
    private final Map<RegionYear, Herd> herds = new LinkedHashMap<>();
    private final Set<RegionYear> rationed;
    private final FeedTable feeds;

    private DairyData(Map<String, Path> files, Consumer<String> warnings) {
        this.files = files;
        entries = HerdTable.read(source(HerdTable.FILE), warnings);
        feeds = new FeedTable(source(FeedTable.FILE), warnings);
        RationTable rations = new RationTable(source(RationTable.FILE), entries, feeds, warnings);
        rationed = rations.places();
        entries.forEach((place, entry) -> {
            Optional<RationTable.Ration> ration = rations.find(place);
            if (entry.cows() > 0) {
                herds.put(
                        place,
                        new Herd(
                                place.year(),
                                entry.region(),
                                entry.cows(),
                                entry.intake(),
                                entry.correctedMilk(),
                                ration.map(RationTable.Ration::diet),
                                ration.filter(RationTable.Ration::assumed).isPresent()));
            }
        });
        List<String> unused = rationed.stream()
                .filter(place -> !entries.containsKey(place))
                .map(RegionYear::toString)
                .toList();
        if (!unused.isEmpty() && files.containsKey(RationTable.FILE)) {
            warnings.accept(source(RationTable.FILE).name() + ": These rations are not used, as " + HerdTable.FILE
                    + " has no row for them: " + Words.shorten(Words.list(unused), 200) + ".");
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

    /** Returns the files that replace bundled tables, which may be none. */
    public List<Path> files() {
        return List.copyOf(files.values());
    }

    /** Returns a sentence on the analyses that were rescaled in the years of some factors, if any were. */
    public List<String> notes(Factors factors) {
        return feeds.notes(factors.rows().stream().map(Factor::year).distinct().toList());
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
