package org.homerounds.sheets.files;

import javax.xml.stream.XMLStreamException;
import org.homerounds.sheets.files.RawSheet.Value;

/**
 * A text of a workbook, less its phonetic reading and the runs that are struck through.
 *
 * @param inPlainCell what stands where the cell's own font is plain
 * @param inStruckCell what stands where it is struck: the runs that have a plain font of their own
 */
record XlsxText(Value inPlainCell, Value inStruckCell) {
    /** From an {@code si} or {@code is} element. */
    static XlsxText read(Xml xml) throws XMLStreamException {
        StringBuilder plain = new StringBuilder();
        StringBuilder unstruck = new StringBuilder();
        boolean ownFont = false;
        boolean struck = false;
        boolean anyStruck = false;
        for (int text = xml.depth(); xml.nextWithin(text); ) {
            switch (xml.name()) {
                case "rPh" -> xml.skip();
                case "r" -> {
                    ownFont = false;
                    struck = false;
                }
                case "rPr" -> ownFont = true;
                case "strike" -> struck = xml.flag("val", true);
                case "t" -> {
                    String run = XlsxEscapes.read(xml.text());
                    anyStruck |= struck && !run.isBlank();
                    plain.append(struck ? "" : run);
                    unstruck.append(struck || !ownFont ? "" : run);
                }
                default -> {}
            }
        }
        return new XlsxText(
                Value.of(plain.toString()).struckIf(anyStruck),
                Value.of(unstruck.toString()).struckIf(anyStruck || unstruck.length() < plain.length()));
    }

    Value in(boolean struckCell) {
        return struckCell ? inStruckCell : inPlainCell;
    }
}
