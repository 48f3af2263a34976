package org.rumenkit.tables.internal.parsing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The texts that cells refer to by number, read no further than they are asked for. */
final class SharedStrings {
    private final @Nullable XmlPart xml;
    private final List<String> texts = new ArrayList<>();

    SharedStrings(WorkbookFile file, String part) throws IOException {
        xml = file.has(part) ? file.open(part) : null;
    }

    String get(int index) throws IOException {
        while (index >= texts.size()) {
            if (xml == null || !xml.child(1, "si")) {
                throw WorkbookFile.damaged();
            }
            texts.add(xml.richText());
        }
        return texts.get(index);
    }
}
