package org.rumenkit.tables.internal.parsing;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a workbook says of itself: which parts it has, and how their values are meant.
 *
 * @param strings the name of the part with the texts that cells refer to, which may be absent
 * @param styles the name of the part with the number formats, which may be absent
 * @param uncalculated whether its formulas were written without being worked out, with nothing or zero as the result
 */
record WorkbookIndex(List<Sheet> sheets, String strings, String styles, DateSystem dates, boolean uncalculated) {
    record Sheet(String name, String part, boolean visible) {}

    static WorkbookIndex read(WorkbookFile file) throws IOException {
        Map<String, String> parts = new HashMap<>();
        String strings = "xl/sharedStrings.xml";
        String styles = "xl/styles.xml";
        XmlPart links = file.open("xl/_rels/workbook.xml.rels");
        while (links.child(1, "Relationship")) {
            String part = resolve(links.attribute("Target"));
            parts.put(links.attribute("Id"), part);
            if (links.attribute("Type").endsWith("/sharedStrings")) {
                strings = part;
            } else if (links.attribute("Type").endsWith("/styles")) {
                styles = part;
            }
        }
        List<Sheet> sheets = new ArrayList<>();
        DateSystem dates = DateSystem.FROM_1900;
        boolean uncalculated = false;
        XmlPart book = file.open(WorkbookFile.WORKBOOK);
        while (book.child(1)) {
            switch (book.name()) {
                case "workbookPr" -> dates = book.isSet("date1904") ? DateSystem.FROM_1904 : dates;
                case "calcPr" -> uncalculated = book.isSet("fullCalcOnLoad");
                case "sheets" -> {
                    while (book.child(2, "sheet")) {
                        sheets.add(new Sheet(
                                book.attribute("name"),
                                parts.getOrDefault(book.attribute("id"), ""),
                                !List.of("hidden", "veryHidden").contains(book.attribute("state"))));
                    }
                }
                default -> {}
            }
        }
        return new WorkbookIndex(sheets, strings, styles, dates, uncalculated);
    }

    private static String resolve(String target) throws IOException {
        String path = target.replace('\\', '/');
        try {
            return new URI(null, null, path.startsWith("/") ? path : "/xl/" + path, null)
                    .normalize()
                    .getPath();
        } catch (URISyntaxException e) {
            throw WorkbookFile.damaged();
        }
    }
}
