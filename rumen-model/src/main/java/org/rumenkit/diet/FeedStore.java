package org.rumenkit.diet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Holds millions of feeds in little memory. The first feed of each name is kept as it is, and of a later one only the
 * values in which it differs. Once nothing more is added, any number of threads may read.
 */
public final class FeedStore {
    private static final int PAGE = 8_192;

    /** Before its own values, a feed has its namesake with a bit for each such value, its origins and its total. */
    private static final int HEAD = 3;

    private final List<Feed> kept = new ArrayList<>();
    private final Map<String, Integer> firstOfName = new HashMap<>();
    private final List<long[]> pages = new ArrayList<>();
    private int filled = PAGE;

    /** Starts without feeds. */
    public FeedStore() {}

    /** Adds a feed, and returns the key under which {@link #get} has it. */
    @SuppressWarnings("ReferenceEquality")
    public int add(Feed feed) {
        Integer first = firstOfName.get(feed.name());
        if (first != null && kept.get(first) == feed) {
            return ~first;
        } else if (first != null && differsOnlyInValues(kept.get(first), feed)) {
            return pack(feed, first);
        }
        firstOfName.put(feed.name(), kept.size());
        kept.add(feed);
        return ~(kept.size() - 1);
    }

    private static boolean differsOnlyInValues(Feed one, Feed other) {
        return one.source().equals(other.source())
                && one.aliases().equals(other.aliases())
                && one.isRecent() == other.isRecent();
    }

    private int pack(Feed feed, int namesake) {
        double[] values = feed.values();
        double[] usual = kept.get(namesake).values();
        if (filled + HEAD + values.length > PAGE) {
            pages.add(new long[PAGE]);
            filled = 0;
        }
        long[] page = pages.get(pages.size() - 1);
        int start = filled;
        filled += HEAD;
        long differing = 0;
        for (int i = 0; i < values.length; i++) {
            long bits = Double.doubleToRawLongBits(values[i]);
            if (bits != Double.doubleToRawLongBits(usual[i])) {
                differing |= 1L << i;
                page[filled++] = bits;
            }
        }
        page[start] = differing << Integer.SIZE | namesake;
        page[start + 1] = feed.origins();
        page[start + 2] = Double.doubleToRawLongBits(feed.analysedTotal());
        return Math.addExact(Math.multiplyExact(pages.size() - 1, PAGE), start);
    }

    /** Returns a feed that is in every respect like the one that was added, though it may be another object. */
    public Feed get(int key) {
        if (key < 0) {
            return kept.get(~key);
        }
        long[] page = pages.get(key / PAGE);
        int start = key % PAGE;
        Feed namesake = kept.get((int) page[start]);
        double[] values = namesake.values().clone();
        int at = start + HEAD;
        for (long differing = page[start] >>> Integer.SIZE; differing != 0; differing &= differing - 1) {
            values[Long.numberOfTrailingZeros(differing)] = Double.longBitsToDouble(page[at++]);
        }
        return new Feed(namesake, values, page[start + 1], Double.longBitsToDouble(page[start + 2]));
    }
}
