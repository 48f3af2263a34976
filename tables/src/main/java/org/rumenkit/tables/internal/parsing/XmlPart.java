package org.rumenkit.tables.internal.parsing;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks forward through one XML file of a workbook. Namespaces are ignored, as strict workbooks have their own. */
final class XmlPart {
    private static final XMLInputFactory FACTORY = factory();
    /** Text is cut here, where it is past the limit of a cell even if every character is escaped. */
    private static final int LONGEST_TEXT = 10 * CsvGuard.MAX_CELL;

    private final XMLStreamReader reader;
    private int depth;

    XmlPart(InputStream content) throws IOException {
        try {
            reader = FACTORY.createXMLStreamReader(content);
        } catch (XMLStreamException e) {
            throw WorkbookFile.damaged();
        }
        child(0);
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory;
    }

    /** Moves to the next child of the open element at that depth, where the root has 1. False once it has ended. */
    boolean child(int parent) throws IOException {
        while (depth >= parent) {
            if (advance() == XMLStreamConstants.START_ELEMENT && depth == parent + 1) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next child of that name. */
    boolean child(int parent, String name) throws IOException {
        while (child(parent)) {
            if (name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    String name() {
        return reader.getLocalName();
    }

    /** An empty string if the element has no such attribute. */
    String attribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    int whole(String attribute, int fallback) {
        String value = attribute(attribute);
        return value.isEmpty() ? fallback : Integer.parseInt(value.strip());
    }

    boolean isSet(String attribute) {
        String value = attribute(attribute);
        return value.equals("1") || value.equalsIgnoreCase("true");
    }

    /** Reads the current element to its end, and returns its text. */
    String text() throws IOException {
        String text = "";
        for (int own = depth; depth >= own; ) {
            int event = advance();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text = joined(text, reader.getText());
            }
        }
        return text;
    }

    /** Reads a string that may come in runs of different fonts, without its phonetic guide. */
    String richText() throws IOException {
        String text = "";
        for (int own = depth; child(own); ) {
            if (name().equals("t") || (name().equals("r") && child(own + 1, "t"))) {
                text = joined(text, text());
            }
        }
        return text;
    }

    private static String joined(String text, String more) {
        return text.isEmpty() ? more : text.length() > LONGEST_TEXT ? text : text + more;
    }

    private int advance() throws IOException {
        try {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.END_DOCUMENT) {
                throw WorkbookFile.damaged();
            }
            return event;
        } catch (XMLStreamException e) {
            throw WorkbookFile.damaged();
        }
    }
}
