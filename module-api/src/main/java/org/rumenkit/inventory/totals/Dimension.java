package org.rumenkit.inventory.totals;

import java.util.List;
import java.util.stream.Stream;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;

/** A label of the inventory's lines, by which they are grouped and picked. */
public enum Dimension {
    YEAR,
    REGION,
    SECTOR,
    MODULE,
    CATEGORY,
    STAGE,
    SUBSTANCE,
    METHOD,
    CODE,
    GROUP,
    DETAIL;

    /**
     * Returns the one that a user typed.
     *
     * @throws BadInputException with the choices, if there is none of this name
     */
    public static Dimension named(String typed) {
        List<String> words = Stream.of(values()).map(Words::word).toList();
        return values()[words.indexOf(TypedNames.one("column to group by", typed, words))];
    }

    /** Returns the name of its column. */
    public String word() {
        return Words.word(this);
    }
}
