package org.rumenkit.tables;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A workbook of one sheet from its XML, for the forms that the writing library does not make. */
final class XmlWorkbook {
    private final Map<String, String> parts = new LinkedHashMap<>();

    XmlWorkbook(String sheet) {
        settings("");
        part(
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='../xl/worksheets/Sheet1.xml'/></Relationships>");
        part("xl/worksheets/sheet1.xml", "<worksheet>" + sheet + "</worksheet>");
    }

    /** Rows of cells between commas. A cell in angle brackets is XML, and a row may start with attributes and a bar. */
    static String rows(String... rows) {
        StringBuilder xml = new StringBuilder("<sheetData>");
        for (String row : rows) {
            int bar = row.indexOf('|');
            xml.append("<row ").append(row, 0, Math.max(0, bar)).append('>');
            for (String cell : row.substring(bar + 1).split(",", -1)) {
                xml.append(cell.startsWith("<") ? cell : cell(cell));
            }
            xml.append("</row>");
        }
        return xml + "</sheetData>";
    }

    private static String cell(String value) {
        return value.matches("[\\d.]*")
                ? "<c><v>" + value + "</v></c>"
                : "<c t='inlineStr'><is><t>" + value + "</t></is></c>";
    }

    static String merged(String... ranges) {
        return "<mergeCells><mergeCell ref='" + String.join("'/><mergeCell ref='", ranges) + "'/></mergeCells>";
    }

    /** The namespace is that of a strict workbook. */
    XmlWorkbook settings(String xml) {
        return part(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://purl.oclc.org/ooxml/officeDocument/relationships'>" + xml
                        + "<sheets><sheet name='one' r:id='a'/></sheets></workbook>");
    }

    XmlWorkbook part(String name, String xml) {
        parts.put(name, xml);
        return this;
    }

    TableSource source() {
        return source(StandardCharsets.UTF_8);
    }

    TableSource source(Charset encoding) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(encoding));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Rations.source(bytes.toByteArray());
    }
}
