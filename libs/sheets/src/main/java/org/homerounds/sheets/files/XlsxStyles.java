package org.homerounds.sheets.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.homerounds.sheets.SheetLimits;
import org.homerounds.sheets.cells.Texts;

/** What a workbook's styles say of a cell's meaning. */
final class XlsxStyles {
    static final XlsxStyles NONE = new XlsxStyles(List.of());

    private static final Style PLAIN = new Style("", false, false);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");
    private static final Pattern OF_TIME = Pattern.compile("[ymdhs]");
    private static final Pattern BUILT_IN_TIME = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");
    private static final int LONGEST_FORMAT = 255;

    private final List<Style> styles;

    record Style(String format, boolean time, boolean struck) {}

    private XlsxStyles(List<Style> styles) {
        this.styles = styles;
    }

    static XlsxStyles read(String file, Xml xml) throws XMLStreamException {
        Map<String, Style> formats = new HashMap<>();
        Set<Integer> struckFonts = new HashSet<>();
        List<Style> styles = new ArrayList<>();
        int font = -1;
        String section = "";
        while (xml.nextWithin(0)) {
            section = xml.depth() == 2 ? xml.name() : section;
            switch (section + "/" + xml.name()) {
                case "numFmts/numFmt" -> formats.put(xml.attribute("numFmtId"), format(xml.attribute("formatCode")));
                case "fonts/font" -> font++;
                case "fonts/strike" -> {
                    if (xml.flag("val", true)) {
                        struckFonts.add(font);
                    }
                }
                case "cellXfs/xf" -> {
                    String id = xml.attribute("numFmtId");
                    Style format = formats.getOrDefault(
                            id, new Style("", BUILT_IN_TIME.matcher(id).matches(), false));
                    styles.add(
                            new Style(format.format(), format.time(), struckFonts.contains(xml.number("fontId", 0))));
                }
                default -> {}
            }
            SheetLimits.checkCells(file, (long) styles.size() + formats.size() + struckFonts.size());
        }
        return new XlsxStyles(styles);
    }

    Style of(int index) {
        return index < styles.size() ? styles.get(index) : PLAIN;
    }

    private static Style format(String code) {
        String format = Texts.cut(code, LONGEST_FORMAT);
        return new Style(
                format,
                OF_TIME.matcher(LITERALS.matcher(format.toLowerCase(Locale.ROOT))
                                .replaceAll(""))
                        .find(),
                false);
    }
}
