package org.rumenkit.files;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.tables.Fault;
import org.rumenkit.tables.Faults;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.messages.Words;

/** The feeds of a feed table. One that is faulty, or whose name stands twice, stops only the diets that name it. */
final class FeedRows {
    private static final int FAULTS_SHOWN = 5;

    private record Unsound(String name, List<Fault> faults) {}

    private final String file;
    private final Faults faults;
    private final Map<Feed, Integer> sound = new LinkedHashMap<>();
    private final List<Unsound> unsound = new ArrayList<>();

    FeedRows(String file, Faults faults) {
        this.file = file;
        this.faults = faults;
    }

    /** Adds a row's feed, which is null if it has faults. */
    void add(Row row, @Nullable Feed feed) {
        if (feed != null && !row.hasFaults()) {
            sound.put(feed, row.rowNumber());
        } else {
            unsound.add(new Unsound(row.text(FeedCells.FEED), faults.withdraw(row.rowNumber())));
        }
    }

    Collection<Feed> feeds() {
        return sound.keySet();
    }

    FeedLibrary addTo(FeedLibrary library, Consumer<String> warnings) {
        List<Fault> withdrawn =
                unsound.stream().flatMap(feed -> feed.faults().stream()).toList();
        if (sound.isEmpty() && withdrawn.isEmpty() && faults.isEmpty()) {
            faults.add("The table has no rows. Add a row for each feed below the header.");
        }
        FeedLibrary extended = withTwinsApart(library.with(feeds()), warnings);
        if (sound.isEmpty() || !faults.isEmpty()) {
            withdrawn.forEach(faults::add);
            return extended;
        }
        for (int i = 0; i < unsound.size(); i++) {
            Unsound feed = unsound.get(i);
            String reason = feed.faults().isEmpty()
                    ? file + " has a fault in it. Check its row."
                    : feed.faults().get(0).toString();
            extended = extended.without(feed.name(), reason);
            if (i < FAULTS_SHOWN) {
                warnings.accept(reason + " Until then " + Words.quote(feed.name()) + " cannot be used.");
            }
        }
        if (unsound.size() > FAULTS_SHOWN) {
            warnings.accept(file + ": " + unsound.size()
                    + " feeds in all have faults. A diet that names one is refused, with its fault.");
        }
        return extended;
    }

    /** Rows that name one feed each get their row number in their name, and the name alone means neither. */
    private FeedLibrary withTwinsApart(FeedLibrary library, Consumer<String> warnings) {
        Map<Feed, List<Feed>> byWinner = new LinkedHashMap<>();
        for (Feed feed : feeds()) {
            byWinner.computeIfAbsent(library.get(feed.name()), first -> new ArrayList<>())
                    .add(feed);
        }
        FeedLibrary apart = library;
        int clashes = 0;
        for (List<Feed> twins : byWinner.values()) {
            Feed first = twins.get(0);
            if (twins.size() == 1) {
                checkAliases(first, library);
                continue;
            }
            List<Feed> renamed = twins.stream()
                    .map(twin -> twin.toBuilder()
                            .name(twin.name() + " (row " + sound.get(twin) + ")")
                            .build())
                    .toList();
            String reason = file + ": Several rows name the same feed. Remove or rename all but one, or choose from "
                    + Words.list(renamed.stream()
                            .map(twin -> '"' + Words.oneLine(twin.name()) + '"')
                            .toList()) + ".";
            if (++clashes == 1) {
                warnings.accept(reason);
            }
            apart = apart.without(first.name(), reason).with(renamed);
        }
        if (clashes > 1) {
            warnings.accept(file + ": " + clashes
                    + " names in all stand on several rows. Those feeds have their row in their name.");
        }
        return apart;
    }

    private void checkAliases(Feed feed, FeedLibrary library) {
        for (String alias : feed.aliases()) {
            Feed owner = library.get(alias);
            if (!owner.equals(feed)) {
                String fault = Words.quote(alias) + " already means " + Words.quote(owner.name());
                faults.add(
                        Objects.requireNonNull(sound.get(feed)), FeedFile.ALIASES, fault + ". Choose another alias.");
            }
        }
    }
}
