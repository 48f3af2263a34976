package org.rumenkit.files;

import static org.rumenkit.diet.FeedProperty.AMMONIA;
import static org.rumenkit.diet.FeedProperty.ASH;
import static org.rumenkit.diet.FeedProperty.CRUDE_PROTEIN;
import static org.rumenkit.diet.FeedProperty.FAT;
import static org.rumenkit.diet.FeedProperty.FERMENTATION_PRODUCTS;
import static org.rumenkit.diet.FeedProperty.NDF;
import static org.rumenkit.diet.FeedProperty.ROUGHAGE;
import static org.rumenkit.diet.FeedProperty.STARCH;
import static org.rumenkit.diet.FeedProperty.SUGAR;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Names;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.messages.Words;

/** Gathers where the feeds of one table may not be what the user meant, for one warning of each kind. */
final class FeedDoubts {
    private static final List<FeedProperty> MASSES =
            List.of(ASH, CRUDE_PROTEIN, FAT, NDF, STARCH, SUGAR, FERMENTATION_PRODUCTS);
    private static final Set<String> DRY_BASIS = Set.of("dm", "ds", "dry", "droge", "drogestof", "kgds", "kgdm");

    /** Just under a slip of the decimal mark, which is tenfold. Assumed. */
    private static final double FAR = 7;

    /** A content below this, g/kg DM, can vary that much by nature. Assumed. */
    private static final double SUBSTANTIAL = 20;

    /** With this many other contents in a table, its fat is that of the feed. */
    private static final int WHOLE_ANALYSIS = 4;

    /** Less than this, g/kg DM, is probably a percentage. Assumed. */
    private record Floor(FeedProperty mass, double least) {}

    private static final List<Floor> OF_FORAGE = List.of(new Floor(ASH, 15), new Floor(FAT, 6), new Floor(NDF, 90));

    private final TableReader table;
    private final boolean fatIsOfMilk;
    private final List<FeedProperty> givenMasses;
    private final boolean proteinMayLackAmmonia;
    private final FewNames namesakes = new FewNames();
    private final FewNames former = new FewNames();
    private final FewNames rescaled = new FewNames();
    private final FewNames withoutRoughage = new FewNames();
    private final FewNames withoutAmmonia = new FewNames();
    private final Map<FeedProperty, String> farOff = new EnumMap<>(FeedProperty.class);

    FeedDoubts(TableReader table) {
        this.table = table;
        fatIsOfMilk = fatIsOfMilk();
        givenMasses = MASSES.stream()
                .filter(mass -> !heading(mass).isEmpty() && !isOfMilk(mass))
                .toList();
        List<String> protein = heading(CRUDE_PROTEIN);
        proteinMayLackAmmonia = !heading(AMMONIA).isEmpty()
                && (protein.contains("eiwit") || protein.contains("re"))
                && !protein.contains("totaal")
                && !protein.contains("incl");
    }

    private List<String> heading(FeedProperty property) {
        return Names.words(table.heading(FeedCells.column(property)));
    }

    private boolean lacksBasis(FeedProperty property) {
        List<String> words = heading(property);
        return !words.isEmpty()
                && !table.heading(FeedCells.column(property)).equalsIgnoreCase(property.column())
                && words.stream().noneMatch(DRY_BASIS::contains);
    }

    /** A bare "fat (%)" in a table with milk, which lacks milk fat, is the milk's: unless it stands in an analysis. */
    private boolean fatIsOfMilk() {
        List<Column> columns = table.columns();
        int milk = columns.indexOf(MilkCells.AMOUNT);
        if (!fatIsBare() || milk < 0 || columns.contains(MilkCells.FAT)) {
            return false;
        }
        int fat = columns.indexOf(FeedCells.column(FAT));
        return MASSES.stream().filter(mass -> !heading(mass).isEmpty()).count() <= WHOLE_ANALYSIS
                || (fat == milk + 1
                        && MASSES.stream().allMatch(mass -> columns.indexOf(FeedCells.column(mass)) <= fat));
    }

    private boolean fatIsBare() {
        return lacksBasis(FAT) && Set.of("fat", "vet", "pct", "g", "kg").containsAll(heading(FAT));
    }

    boolean isOfMilk(FeedProperty property) {
        return fatIsOfMilk && property == FAT;
    }

    void namesakeWithoutRoughage(String name) {
        namesakes.add(name);
    }

    void onFormerValues(Feed feed) {
        former.add(feed.name());
    }

    void overlapping(Feed feed) {
        rescaled.add(feed.name());
    }

    /** Looks at the feed that a row gave, beside the library's feed that it changes. */
    void check(Row row, Feed feed, @Nullable Feed known) {
        if (feed.origin(ROUGHAGE) == Feed.Origin.DEFAULT && known == null && !namesakes.contains(feed.name())) {
            withoutRoughage.add(feed.name());
        }
        if (proteinMayLackAmmonia
                && row.has(FeedCells.column(CRUDE_PROTEIN))
                && row.number(FeedCells.column(AMMONIA)) > 0) {
            withoutAmmonia.add(feed.name());
        }
        if (known != null) {
            for (FeedProperty mass : givenMasses) {
                compare(row, mass, known);
            }
        } else if (feed.get(ROUGHAGE) == 100) {
            for (Floor floor : OF_FORAGE) {
                double value = feed.get(floor.mass());
                if (value > 0 && value < floor.least()) {
                    farOff.computeIfAbsent(floor.mass(), mass -> doubt(row, mass, "less than any forage has"));
                }
            }
        }
    }

    private static String doubt(Row row, FeedProperty mass, String why) {
        return "Row " + row.rowNumber() + " gives " + Words.number(row.number(FeedCells.column(mass))) + " for "
                + mass.column() + ", " + why + ". Check that it is in " + mass.unit()
                + ", or put its unit in the heading.";
    }

    private void compare(Row row, FeedProperty mass, Feed known) {
        double value = row.number(FeedCells.column(mass));
        double usual = value > 0 ? known.get(mass) : 0;
        if (usual >= SUBSTANTIAL && (value > FAR * usual || value < usual / FAR) && !farOff.containsKey(mass)) {
            farOff.put(mass, doubt(row, mass, "far from the library's " + Words.number(usual) + " for " + known));
        }
    }

    void report(Consumer<String> warnings) {
        if (fatIsOfMilk) {
            warnings.accept("Ignored " + Words.quote(table.heading(FeedCells.column(FAT)))
                    + ", which may be the milk's. Put milk before it if it is, and crude if it is the feed's.");
        }
        if (givenMasses.equals(List.of(FAT)) && fatIsBare() && heading(FAT).contains("pct")) {
            warnings.accept("Read " + Words.quote(table.heading(FeedCells.column(FAT)))
                    + " as the fat of each feed. Put crude before it if that is right, and milk if it is the milk's.");
        }
        reportBasis(warnings);
        farOff.values().forEach(warnings);
        withoutAmmonia.report(
                warnings,
                feeds -> "Read " + Words.quote(table.heading(FeedCells.column(CRUDE_PROTEIN))) + " of " + feeds
                        + " as crude protein with its ammonia, but Dutch laboratories give it without. Call it "
                        + FeedCells.PROTEIN_WITHOUT_AMMONIA + " if it is without, and ruw eiwit totaal if it is with.");
        String roughage = Words.number(ROUGHAGE.defaultValue().orElseThrow()) + "% roughage";
        withoutRoughage.report(
                warnings,
                feeds -> "Took the default of " + roughage + " for " + feeds
                        + ", which moves pH and methane. Give roughage_pct: 100 for a forage, 0 for a concentrate.");
        namesakes.report(
                warnings,
                feeds -> "Rows with a whole analysis of " + feeds
                        + " are your own feeds: blank cells take the defaults, such as " + roughage
                        + ". Give roughage_pct, or leave one cell of the analysis blank to take the library's"
                        + " values for all blank cells.");
        former.report(
                warnings,
                feeds -> "Some of your values for " + feeds
                        + " do not fit the library's published ones, so the blank cells of those rows took the assumed"
                        + " values of release 0.1. Check your values, or give the whole analysis.");
        rescaled.report(
                warnings,
                feeds -> "Rescaled the analysis of " + feeds
                        + " from over 1005 to 1000 g/kg DM. Fractions can overlap that much, but check for a typing error.");
    }

    /** Beside a fresh weight or a dry matter, a content in g/kg may be per kg product, as on a label. */
    private void reportBasis(Consumer<String> warnings) {
        List<String> open = givenMasses.stream()
                .filter(this::lacksBasis)
                .filter(mass -> heading(mass).contains("kg") || heading(mass).contains("pct"))
                .map(mass -> Words.quote(table.heading(FeedCells.column(mass))))
                .toList();
        if (!open.isEmpty()
                && (table.columns().contains(IntakeCells.FRESH)
                        || !heading(FeedProperty.DRY_MATTER).isEmpty())) {
            warnings.accept("The header gives no basis, so read " + Words.list(open)
                    + " per kg dry matter. Add DM to their units if that is right. Values per kg product must first be"
                    + " divided by the feed's share of dry matter.");
        }
    }
}
