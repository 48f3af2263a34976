package org.rumenkit.tables.internal.parsing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The kind of number that each cell style of a workbook shows. Conditional formats have no say in it. */
final class NumberFormats {
    /** Quoted text, escaped characters, colours and conditions say nothing about the kind of number. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

    enum Shown {
        NUMBER,
        PERCENT,
        DATE,
        TIME
    }

    private final List<Shown> styles = new ArrayList<>();

    NumberFormats(WorkbookFile file, String part) throws IOException {
        if (!file.has(part)) {
            return;
        }
        Map<Integer, Shown> declared = new HashMap<>();
        List<Integer> used = new ArrayList<>();
        XmlPart xml = file.open(part);
        while (xml.child(1)) {
            if (xml.name().equals("numFmts")) {
                while (xml.child(2, "numFmt")) {
                    declared.put(xml.whole("numFmtId", -1), ofCode(xml.attribute("formatCode")));
                }
            } else if (xml.name().equals("cellXfs")) {
                while (xml.child(2)) {
                    used.add(formatOf(xml));
                }
            }
        }
        for (int id : used) {
            styles.add(declared.getOrDefault(id, builtIn(id)));
        }
    }

    /** A style may come in versions for several programs, of which the first is taken. */
    private static int formatOf(XmlPart style) throws IOException {
        boolean found = style.name().equals("xf") || (style.child(3) && style.child(4, "xf"));
        return found ? style.whole("numFmtId", 0) : 0;
    }

    Shown shown(int style) {
        return style >= 0 && style < styles.size() ? styles.get(style) : Shown.NUMBER;
    }

    /** The formats of ECMA-376, 18.8.30. Those from 27 to 36 and from 50 to 58 are the dates of East Asia. */
    private static Shown builtIn(int id) {
        return switch (id) {
            case 9, 10 -> Shown.PERCENT;
            case 14, 15, 16, 17, 22 -> Shown.DATE;
            case 18, 19, 20, 21, 45, 46, 47 -> Shown.TIME;
            default -> (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Shown.DATE : Shown.NUMBER;
        };
    }

    private static Shown ofCode(String format) {
        String code = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (code.contains("%")) {
            return Shown.PERCENT;
        }
        if (code.contains("d") || code.contains("y") || code.contains("mmm")) {
            return Shown.DATE;
        }
        return code.contains("h") || code.contains("s") ? Shown.TIME : Shown.NUMBER;
    }
}
