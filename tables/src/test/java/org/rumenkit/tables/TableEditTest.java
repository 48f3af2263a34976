package org.rumenkit.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableEditTest {
    private static final Column NAME = Column.text("name");
    private static final Column MASS = Column.number("mass").unit("kg");
    private static final Column NOTE = Column.text("note");
    private static final List<Column> COLUMNS = List.of(NAME, MASS, NOTE);

    private static String withCopy(String text, Charset charset, String name) {
        TableEdit table = TableEdit.of("t.csv", text.getBytes(charset), COLUMNS);
        table.copy(table.rows().get(0)).text(NAME, name).number(MASS, 1234).text(NOTE, "a; b");
        return new String(table.bytes(), charset);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16LE", "UTF-16BE"})
    void aDutchSheetKeepsItsFormAndGainsAColumn(String encoding) {
        String above = "sep=;\r\n# a \"comment\r\nname;mass (tonnes);own";
        assertThat(withCopy(
                        above + "\r\n\"ros\u00e9\";2,5;\"x;\"\"y\"\"\nz\"\r\n\r\nb ;3;\r\n\r\nSource: a book\r\n",
                        Charset.forName(encoding),
                        "cr\u00e8me"))
                .isEqualTo(above + ";note\r\n\"ros\u00e9\";2,5;\"x;\"\"y\"\"\nz\";\r\n\r\nb ;3;;\r\n"
                        + "cr\u00e8me;1,2340;\"x;\"\"y\"\"\nz\";\"a; b\"\r\n\r\nSource: a book\r\n");
    }

    @Test
    void aMarkAndALastLineWithoutAnEndStay() {
        assertThat(withCopy("\uFEFFname;mass (tonnes);note\ra;2.5;old", UTF_8, "b"))
                .isEqualTo("\uFEFFname;mass (tonnes);note\ra;2.5;old\rb;1.2340;\"a; b\"");
    }

    @Test
    void aLetterThatTheEncodingLacksIsRefused() {
        assertThatThrownBy(() -> withCopy("name,mass\nros\u00e9,1\n", Charset.forName("windows-1252"), "\u017Cubr"))
                .hasMessageContaining("Save it as CSV in UTF-8");
    }

    @Test
    void ifOneFileCannotBeWrittenNoneIs(@TempDir Path folder) throws IOException {
        Path first = Files.writeString(folder.resolve("a.csv"), "old");
        Map<Path, byte[]> contents = new LinkedHashMap<>();
        contents.put(first, "new".getBytes(UTF_8));
        contents.put(folder.resolve("absent/b.csv"), new byte[1]);

        assertThatThrownBy(() -> TableFolder.writeAll(contents)).hasMessageContaining("No file was changed");
        assertThat(first).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.csv");
    }
}
