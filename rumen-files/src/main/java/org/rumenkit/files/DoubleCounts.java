package org.rumenkit.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.files.Entries.Entry;
import org.rumenkit.tables.Faults;
import org.rumenkit.tables.Names;
import org.rumenkit.tables.ReadOptions.Totals;
import org.rumenkit.tables.messages.TableAdvice;
import org.rumenkit.tables.messages.Words;

/**
 * Finds what a diet would count twice: a feed that stands twice, and a subtotal. Intakes often add up by chance, so a
 * subtotal must also have the analysis of its parts' mixture, or a name that says what it is. The limits are assumed.
 */
final class DoubleCounts {
    private static final List<FeedProperty> ANALYSIS =
            Stream.of(FeedProperty.values()).filter(FeedProperty::isRequired).toList();

    /** What the rounding of intakes may leave, as a share and in kg DM/d. */
    private static final double SHARE_APART = 0.01;

    private static final double KILOGRAMS_APART = 0.05;

    /** What the rounding of six contents may leave, g/kg DM. */
    private static final double ROUNDING = 4;

    /** A subtotal is at most this far from the mixture, as a share of how far the parts are. */
    private static final double NEAR = 0.08;

    /** No sheet with subtotals has more rows in a diet, and the search takes the square of their number. */
    private static final int MOST_ROWS = 200;

    private final Faults faults;
    private final @Nullable Totals totals;

    DoubleCounts(Faults faults, @Nullable Totals totals) {
        this.faults = faults;
        this.totals = totals;
    }

    /** Takes the subtotals out of a diet's entries, with a fault unless the user asked for that. */
    void check(List<Entry> entries, Consumer<String> warnings) {
        for (int i = 0; i < entries.size() && totals != Totals.KEEP && entries.size() <= MOST_ROWS; i++) {
            List<Entry> parts = partsOf(entries, i);
            if (!parts.isEmpty()) {
                Entry subtotal = entries.remove(i);
                // A grand total may stand above its subtotals.
                i = -1;
                if (totals == null) {
                    faults.add(
                            subtotal.row(),
                            Words.quote(subtotal.feed().name()) + " is the sum of row"
                                    + (parts.size() == 1 ? " " : "s ")
                                    + Words.list(parts.stream()
                                            .map(part -> String.valueOf(part.row()))
                                            .toList())
                                    + ", which would be counted twice. Remove the row or "
                                    + TableAdvice.SKIP_TOTALS.words() + "; " + TableAdvice.KEEP_TOTALS.words()
                                    + " reads it as a feed.");
                }
            }
        }
        warnOfRepeats(entries, warnings);
    }

    private static void warnOfRepeats(List<Entry> entries, Consumer<String> warnings) {
        if (!mayRepeat(entries)) {
            return;
        }
        Map<String, Entry> byName = new HashMap<>();
        for (Entry entry : entries) {
            Entry earlier = entry.intake() > 0 ? byName.putIfAbsent(entry.feed().name(), entry) : null;
            if (earlier != null
                    && !entry.feed().name().equals(FeedCells.WHOLE_RATION)
                    && areAlike(earlier.feed(), entry.feed())) {
                warnings.accept("A feed stands twice: rows " + earlier.row() + " and " + entry.row() + " both give "
                        + entry.feed() + ", and were added up. Remove one, or give their sum on one row.");
                return;
            }
        }
    }

    /** Spares most diets the map: names whose hashes pick different bits differ. */
    private static boolean mayRepeat(List<Entry> entries) {
        long bits = 0;
        for (Entry entry : entries) {
            bits |= 1L << entry.feed().name().hashCode();
        }
        return Long.bitCount(bits) < entries.size();
    }

    private static boolean areAlike(Feed one, Feed other) {
        return one.equals(other)
                || Stream.of(FeedProperty.values())
                        .allMatch(property -> one.find(property).equals(other.find(property)));
    }

    /** Returns the entries of which one is the subtotal, or none. A subtotal has an analysis of its own. */
    private static List<Entry> partsOf(List<Entry> entries, int at) {
        Entry whole = entries.get(at);
        if (whole.intake() == 0 || !hasOwnAnalysis(whole.feed())) {
            return List.of();
        }
        for (int step = -1; step <= 1; step += 2) {
            double sum = 0;
            for (int i = at + step; i >= 0 && i < entries.size() && sum < whole.intake(); i += step) {
                sum += entries.get(i).intake();
                if (addsUp(sum, whole)) {
                    List<Entry> run = step < 0 ? entries.subList(i, at) : entries.subList(at + 1, i + 1);
                    if (isMixture(whole, run)) {
                        return List.copyOf(run);
                    }
                }
            }
        }
        List<Entry> roughage = scattered(entries, whole, entry -> entry.feed().get(FeedProperty.ROUGHAGE) > 50);
        return roughage.isEmpty()
                ? scattered(entries, whole, entry -> entry.feed().get(FeedProperty.ROUGHAGE) <= 50)
                : roughage;
    }

    private static boolean hasOwnAnalysis(Feed feed) {
        for (FeedProperty content : ANALYSIS) {
            if (feed.origin(content) != Feed.Origin.GIVEN) {
                return false;
            }
        }
        return true;
    }

    /** The roughages or the concentrates need not stand together. */
    private static List<Entry> scattered(List<Entry> entries, Entry whole, Predicate<Entry> kind) {
        List<Entry> parts = new ArrayList<>();
        double sum = 0;
        for (Entry entry : entries) {
            if (entry.row() != whole.row() && kind.test(entry)) {
                parts.add(entry);
                sum += entry.intake();
            }
        }
        return addsUp(sum, whole) && isMixture(whole, parts) ? parts : List.of();
    }

    private static boolean addsUp(double sum, Entry whole) {
        return sum > 0 && Math.abs(sum - whole.intake()) <= KILOGRAMS_APART + SHARE_APART * sum;
    }

    private static boolean isMixture(Entry whole, List<Entry> parts) {
        double intake = parts.stream().mapToDouble(Entry::intake).sum();
        double fromWeighted = 0;
        double fromPlain = 0;
        double spread = 0;
        for (FeedProperty content : ANALYSIS) {
            double weighted = 0;
            double plain = 0;
            for (Entry part : parts) {
                weighted += part.feed().get(content) * part.intake() / intake;
                plain += part.feed().get(content) / parts.size();
            }
            for (Entry part : parts) {
                spread += Math.abs(part.feed().get(content) - weighted) * part.intake() / intake;
            }
            fromWeighted += Math.abs(whole.feed().get(content) - weighted);
            fromPlain += Math.abs(whole.feed().get(content) - plain);
        }
        boolean mixture = spread > 3 * ROUNDING && Math.min(fromWeighted, fromPlain) <= ROUNDING + NEAR * spread;
        return mixture || Names.soundsLikeTotal(whole.feed().name());
    }
}
