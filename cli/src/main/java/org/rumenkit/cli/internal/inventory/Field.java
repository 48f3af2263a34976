package org.rumenkit.cli.internal.inventory;

import java.util.List;
import java.util.stream.Stream;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.Words;

/** A text column of the inventory, by which lines are grouped and picked. */
enum Field {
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

    static Field named(String typed) {
        List<String> words = Stream.of(values()).map(Words::word).toList();
        return values()[words.indexOf(Choices.one("column to group by", typed, words))];
    }

    String word() {
        return Words.word(this);
    }

    Column column() {
        return this == YEAR ? Column.number(word()).decimals(0) : Column.text(word());
    }

    void write(String value, TableWriter table) {
        if (this == YEAR) {
            table.number(Integer.parseInt(value));
        } else {
            table.text(value);
        }
    }
}
