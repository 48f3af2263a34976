package org.rumenkit.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.FeedStore;

/** The feeds and intakes of all diets of a table. Those of one diet form a chain, which is known by its last link. */
final class Entries {
    /** The chain without links. */
    static final int NONE = -1;

    /** One feed of a diet, and where it stands. */
    record Entry(int row, Feed feed, double intake) {}

    private final FeedStore store = new FeedStore();
    private final Ints before = new Ints();
    private final Ints rows = new Ints();
    private final Ints feeds = new Ints();
    private double[] intakes = new double[16];

    /** Returns a chain with one more link. */
    int add(int chain, int row, Feed feed, double intake) {
        int link = rows.size();
        if (link == intakes.length) {
            intakes = Arrays.copyOf(intakes, 2 * link);
        }
        intakes[link] = intake;
        before.add(chain);
        rows.add(row);
        feeds.add(store.add(feed));
        return link;
    }

    boolean hasSeveral(int chain) {
        return chain != NONE && before.get(chain) != NONE;
    }

    /** Returns the entries of a chain in the order in which they were added, as a list that the caller may change. */
    List<Entry> get(int chain) {
        List<Entry> entries = new ArrayList<>();
        for (int link = chain; link != NONE; link = before.get(link)) {
            entries.add(new Entry(rows.get(link), store.get(feeds.get(link)), intakes[link]));
        }
        Collections.reverse(entries);
        return entries;
    }

    Diet.Builder toBuilder(String name, int chain) {
        Diet.Builder builder = Diet.builder(name);
        if (hasSeveral(chain)) {
            for (Entry entry : get(chain)) {
                builder.add(entry.feed(), entry.intake());
            }
        } else if (chain != NONE) {
            builder.add(store.get(feeds.get(chain)), intakes[chain]);
        }
        return builder;
    }
}
