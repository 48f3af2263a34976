package org.rumenkit.diet;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** An immutable set of feeds, found by name or alias. Letter case, accents, spaces, hyphens and underscores are ignored. */
public final class FeedLibrary {
    private static final FeedLibrary STANDARD = bundled();

    private final List<Feed> feeds;
    private final Map<String, Feed> byName;
    /** The keys of the names that a user's own feed may take; see {@link #yields}. */
    private final Set<String> yielding;

    /** Why some names cannot be used, by their keys. */
    private final Map<String, String> withheld;

    private FeedLibrary(
            List<Feed> feeds, Map<String, Feed> byName, Set<String> yielding, Map<String, String> withheld) {
        this.withheld = withheld;
        this.feeds = List.copyOf(feeds);
        this.byName = byName;
        this.yielding = yielding;
    }

    private static FeedLibrary bundled() {
        FeedLibrary all = new FeedLibrary(List.of(), Map.of(), Set.of(), Map.of()).with(StandardFeeds.all());
        Set<String> yielding = new HashSet<>();
        for (Map.Entry<String, Feed> name : all.byName.entrySet()) {
            if (name.getValue().isRecent()) {
                yielding.add(name.getKey());
            }
        }
        return new FeedLibrary(all.feeds, all.byName, yielding, Map.of());
    }

    /** Returns the six components of the Dutch dairy ration and common feeds, under English and Dutch names. */
    public static FeedLibrary standard() {
        return STANDARD;
    }

    /**
     * Returns this library with more feeds. One with a name that is taken replaces that feed under all its names.
     *
     * <p>A name that {@linkplain #yields yields} counts as free, for a name or an alias, and the library's feed goes on
     * under its other names. To replace such a feed, start from its {@link Feed#toBuilder()}.
     */
    public FeedLibrary with(Collection<Feed> added) {
        List<Feed> all = new ArrayList<>(feeds);
        Map<String, Feed> names = new LinkedHashMap<>(byName);
        Set<String> free = new HashSet<>(yielding);
        for (Feed feed : added) {
            String name = key(feed.name());
            if (!feed.isRecent() && free.remove(name)) {
                giveUp(name, all, names);
            }
            Feed replaced = names.put(name, feed);
            if (replaced == null) {
                all.add(feed);
            } else {
                replace(replaced, feed, all, names);
                free.removeIf(other -> feed.equals(names.get(other)));
            }
            for (String alias : feed.aliases()) {
                String other = key(alias);
                if (free.remove(other)) {
                    giveUp(other, all, names);
                }
                names.putIfAbsent(other, feed);
            }
        }
        return new FeedLibrary(all, names, free, withheld);
    }

    /**
     * Returns this library without a feed whose values are in doubt, so that no diet takes other values for it unseen.
     *
     * @param reason what {@link #whyWithheld} gives for each of its names: whole sentences, with the fix
     */
    public FeedLibrary without(String name, String reason) {
        List<Feed> all = new ArrayList<>(feeds);
        Map<String, Feed> names = new LinkedHashMap<>(byName);
        Map<String, String> reasons = new HashMap<>(withheld);
        Feed feed = names.get(key(name));
        reasons.put(key(name), reason);
        byName.forEach((other, known) -> {
            if (known.equals(feed)) {
                reasons.put(other, reason);
                names.remove(other);
            }
        });
        all.remove(feed);
        Set<String> free = new HashSet<>(yielding);
        free.retainAll(names.keySet());
        return new FeedLibrary(all, names, free, reasons);
    }

    /** Returns why a name was taken out by {@link #without}, if it was. */
    public Optional<String> whyWithheld(String name) {
        return withheld.isEmpty() || find(name).isPresent()
                ? Optional.empty()
                : Optional.ofNullable(withheld.get(key(name)));
    }

    private static void replace(Feed replaced, Feed feed, List<Feed> all, Map<String, Feed> names) {
        all.set(all.indexOf(replaced), feed);
        names.replaceAll((name, known) -> known.equals(replaced) ? feed : known);
    }

    /** Takes a name from the feed that has it. A feed without names leaves the library. */
    private static void giveUp(String key, List<Feed> all, Map<String, Feed> names) {
        Feed holder = Objects.requireNonNull(names.remove(key));
        List<String> left = namesOf(holder);
        left.removeIf(name -> key(name).equals(key));
        if (left.isEmpty()) {
            all.remove(holder);
        } else {
            Feed.Builder renamed = holder.toBuilder().name(left.remove(0)).recent(true);
            replace(holder, renamed.aliases(left.toArray(new String[0])).build(), all, names);
        }
    }

    private static List<String> namesOf(Feed feed) {
        List<String> names = new ArrayList<>(List.of(feed.name()));
        names.addAll(feed.aliases());
        return names;
    }

    /**
     * Returns whether a name or alias gives way to a user's own feed. Those that joined the standard library after release
     * 0.1 do, since users may have chosen them first, until the user replaces the feed that has them.
     */
    public boolean yields(String name) {
        return yielding.contains(key(name));
    }

    /**
     * Returns a feed of the standard library with the assumed values that it had in release 0.1, for input that was made
     * to fit those. Values that the user gave stay. Empty if the feed's values have not changed since, or if the user's
     * do not fit.
     */
    public static Optional<Feed> former(Feed feed) {
        return FormerFeeds.of(feed);
    }

    /** Returns every feed once. */
    public List<Feed> feeds() {
        return feeds;
    }

    /** Returns the feed with this name or alias, if there is one. */
    public Optional<Feed> find(String name) {
        return Optional.ofNullable(byName.get(key(name)));
    }

    /**
     * Returns the feed with this name or alias.
     *
     * @throws InvalidInputException if there is none, naming the nearest
     */
    public Feed get(String name) {
        Feed feed = byName.get(key(name));
        if (feed == null) {
            String reason = withheld.get(key(name));
            if (reason != null) {
                throw new InvalidInputException(
                        "feed", "'" + name + "' cannot be used", reason.replaceFirst("\\.$", ""));
            }
            throw new InvalidInputException(
                    "feed",
                    "'" + name + "' is not in the feed library",
                    "The nearest is '" + nearest(name) + "'; use a library name, or give this feed's analysis");
        }
        return feed;
    }

    /** Returns the name or alias in this library that is spelt most like the given one. */
    public String nearest(String name) {
        String wanted = key(name);
        String nearest = "";
        double least = Double.MAX_VALUE;
        for (Feed feed : feeds) {
            for (String candidate : namesOf(feed)) {
                double unlikeness = unlikeness(wanted, key(candidate));
                if (unlikeness < least) {
                    least = unlikeness;
                    nearest = candidate;
                }
            }
        }
        return nearest;
    }

    /** Returns the share of letters outside the two names' longest common subsequence. */
    private static double unlikeness(String first, String second) {
        int[] common = new int[second.length() + 1];
        for (int i = 0; i < first.length(); i++) {
            int diagonal = 0;
            for (int j = 0; j < second.length(); j++) {
                int above = common[j + 1];
                common[j + 1] = first.charAt(i) == second.charAt(j) ? diagonal + 1 : Math.max(above, common[j]);
                diagonal = above;
            }
        }
        return 1 - 2.0 * common[second.length()] / (first.length() + second.length());
    }

    private static String key(String name) {
        String plain = name.toLowerCase(Locale.ROOT);
        StringBuilder key = new StringBuilder(plain.length());
        for (int i = 0; i < plain.length(); i++) {
            char letter = plain.charAt(i);
            if (letter > 127) {
                letter = Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFKD)
                        .charAt(0);
            }
            if (letter > ' '
                    && letter != '-'
                    && letter != '_'
                    && Character.getType(letter) != Character.NON_SPACING_MARK) {
                key.append(letter);
            }
        }
        return key.toString();
    }
}
