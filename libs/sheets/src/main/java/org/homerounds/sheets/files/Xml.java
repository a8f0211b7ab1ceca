package org.homerounds.sheets.files;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A cursor over a part of a workbook. It goes by local names, since strict and usual workbooks differ in namespaces alone. */
final class Xml {
    private static final int DEEPEST = 100;

    private final XMLStreamReader reader;
    private int depth;

    Xml(byte[] content) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        reader = factory.createXMLStreamReader(new ByteArrayInputStream(content));
    }

    /** How many elements are open. */
    int depth() {
        return depth;
    }

    /** Moves to the next element, unless the one that is open at this depth ends first. 0 stands for the document. */
    boolean nextWithin(int outer) throws XMLStreamException {
        while (stepWithin(outer)) {
            if (reader.isStartElement()) {
                return true;
            }
        }
        return false;
    }

    /** As {@link #nextWithin}, but it stops at text too. */
    boolean stepWithin(int outer) throws XMLStreamException {
        while (depth >= outer && reader.hasNext()) {
            reader.next();
            depth += reader.isStartElement() ? 1 : reader.isEndElement() ? -1 : 0;
            if (depth > DEEPEST) {
                throw new XMLStreamException("Nested too deeply");
            }
            if (reader.isStartElement() || reader.isCharacters()) {
                return true;
            }
        }
        return false;
    }

    /** Empty at text. */
    String name() {
        return reader.isStartElement() ? reader.getLocalName() : "";
    }

    String characters() {
        return reader.getText();
    }

    /** Empty if there is none. */
    String attribute(String name) {
        return requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    int number(String attribute, int otherwise) {
        String value = attribute(attribute);
        return value.isEmpty() ? otherwise : Integer.parseUnsignedInt(value.length() > 9 ? "999999999" : value);
    }

    boolean flag(String attribute, boolean otherwise) {
        String value = attribute(attribute);
        return value.isEmpty() ? otherwise : value.equals("1") || value.equals("true");
    }

    /** All the text within this element, which it leaves. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; stepWithin(own); ) {
            if (reader.isCharacters()) {
                text.append(characters());
            }
        }
        return text.toString();
    }

    void skip() throws XMLStreamException {
        text();
    }
}
