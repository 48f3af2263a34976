package org.rumenkit.factors;

import java.util.List;
import java.util.Locale;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.files.FeedCells;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableSource;

/** The layout of each table of {@link DairyData}. */
public enum DairyTable {
    /** The cows, intake and milk of each region. */
    HERDS,
    /** What the herds eat. */
    RATIONS,
    /** The analyses of the feeds. */
    FEEDS;

    /** Returns the file's name. */
    public String file() {
        return switch (this) {
            case HERDS -> HerdTable.FILE;
            case RATIONS -> RationTable.FILE;
            case FEEDS -> FeedTable.FILE;
        };
    }

    /** Returns all columns, with their units and ranges. */
    public List<Column> columns() {
        return switch (this) {
            case HERDS -> HerdTable.COLUMNS;
            case RATIONS -> RationTable.COLUMNS;
            case FEEDS -> FeedTable.COLUMNS;
        };
    }

    /** Returns the table that comes with the library. */
    public TableSource bundled() {
        return TableSource.resource(DairyData.class, file());
    }

    /** Returns what a row is about, the same for every name of a library feed. The region of an analysis does not count. */
    public List<String> subject(Row row) {
        String region = row.text(RegionYear.REGION).toUpperCase(Locale.ROOT);
        return switch (this) {
            case HERDS -> List.of(region);
            case RATIONS -> List.of(region, feed(row), Season.of(row).name());
            case FEEDS -> List.of(feed(row), Season.of(row).name());
        };
    }

    private static String feed(Row row) {
        String name = row.text(FeedCells.FEED);
        return FeedLibrary.standard().find(name).map(Feed::name).orElse(name).toLowerCase(Locale.ROOT);
    }
}
