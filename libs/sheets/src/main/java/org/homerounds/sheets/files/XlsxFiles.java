package org.homerounds.sheets.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.homerounds.sheets.SheetLimits;
import org.homerounds.sheets.cells.Numbers;
import org.homerounds.sheets.files.RawSheet.Value;

/** Reads an Office Open XML workbook, strict or not. */
final class XlsxFiles {
    private static final LocalDate EPOCH_1904 = LocalDate.of(1904, 1, 1);
    /** Excel counts a 29 February 1900, so that its days before then are one short. */
    private static final int DAYS_TO_MARCH_1900 = 61;

    private static final Pattern REFERENCE = Pattern.compile("\\$?([A-Za-z]{1,3})\\$?(\\d{1,9})");

    private final Grid grid;
    private final List<XlsxText> texts = new ArrayList<>();
    private XlsxStyles styles = XlsxStyles.NONE;
    private LocalDate epoch = CellValues.USUAL_EPOCH;

    /** @param type the last word of its URI */
    private record Link(String type, String part) {}

    private XlsxFiles(Grid grid) {
        this.grid = grid;
    }

    static void read(String file, Archive archive, Grid grid) throws IOException, XMLStreamException {
        String book = part(links(file, archive, "/"), "officeDocument").orElseThrow();
        Map<String, Link> links = links(file, archive, book);
        XlsxFiles reader = new XlsxFiles(grid);
        Optional<String> styles = part(links, "styles").filter(archive::has);
        if (styles.isPresent()) {
            reader.styles = XlsxStyles.read(file, archive.open(styles.get()));
        }
        Optional<String> texts = part(links, "sharedStrings").filter(archive::has);
        if (texts.isPresent()) {
            reader.sharedTexts(file, archive.open(texts.get()));
        }
        for (Xml xml = archive.open(book); xml.nextWithin(0); ) {
            if (xml.name().equals("workbookPr") && xml.flag("date1904", false)) {
                reader.epoch = EPOCH_1904;
            } else if (xml.name().equals("sheet")) {
                Link link = requireNonNull(links.get(xml.attribute("id")));
                boolean hidden = Set.of("hidden", "veryHidden").contains(xml.attribute("state"));
                if (link.type().equals("worksheet") && grid.open(XlsxEscapes.read(xml.attribute("name")), hidden)) {
                    reader.sheet(archive.open(link.part()));
                }
            }
        }
    }

    private static Map<String, Link> links(String file, Archive archive, String part)
            throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> links = new HashMap<>();
        for (Xml xml = archive.open(folder + "_rels/" + part.substring(folder.length()) + ".rels");
                xml.nextWithin(0); ) {
            if (xml.name().equals("Relationship")
                    && !xml.attribute("TargetMode").equals("External")) {
                String type = xml.attribute("Type");
                String target = URI.create(folder)
                        .resolve(xml.attribute("Target").replace('\\', '/').replace(" ", "%20"))
                        .getPath();
                links.put(xml.attribute("Id"), new Link(type.substring(type.lastIndexOf('/') + 1), target));
                SheetLimits.checkParts(file, links.size());
            }
        }
        return links;
    }

    private static Optional<String> part(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().equals(type))
                .map(Link::part)
                .findFirst();
    }

    private void sharedTexts(String file, Xml xml) throws XMLStreamException {
        while (xml.nextWithin(0)) {
            if (xml.name().equals("si")) {
                texts.add(XlsxText.read(xml));
                SheetLimits.checkCells(file, texts.size());
            }
        }
    }

    /** Rows and cells need not state their places. */
    private void sheet(Xml xml) throws XMLStreamException {
        int row = 0;
        while (xml.nextWithin(0)) {
            if (xml.name().equals("row") && xml.depth() == 3) {
                row = Math.max(xml.number("r", 0), row + 1);
                boolean hidden = xml.flag("hidden", false);
                int column = -1;
                while (xml.nextWithin(3)) {
                    if (xml.name().equals("c")) {
                        column = xml.attribute("r").isEmpty() ? column + 1 : columnOf(xml.attribute("r"));
                        grid.put(row, hidden, column, cell(xml));
                    }
                }
            } else if (xml.name().equals("mergeCell")) {
                String[] corners = xml.attribute("ref").split(":", -1);
                grid.merge(columnOf(corners[0]), rowOf(corners[0]), rowOf(corners[corners.length - 1]));
            }
        }
        grid.close();
    }

    private Value cell(Xml xml) throws XMLStreamException {
        String type = xml.attribute("t");
        XlsxStyles.Style style = styles.of(xml.number("s", 0));
        String saved = "";
        String formula = "";
        XlsxText inline = null;
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            switch (xml.name()) {
                case "v" -> saved = xml.text();
                // A shared formula has its text in its first cell alone.
                case "f" ->
                    formula = Optional.of(xml.text())
                            .filter(text -> !text.isEmpty())
                            .orElse("shared");
                case "is" -> inline = XlsxText.read(xml);
                default -> xml.skip();
            }
        }
        if (inline != null) {
            return inline.in(style.struck());
        }
        if (saved.isBlank()) {
            return formula.isEmpty() || type.equals("str") ? Value.EMPTY : CellValues.UNCALCULATED;
        }
        if (type.equals("s")) {
            return texts.get(Integer.parseInt(saved.strip())).in(style.struck());
        }
        return style.struck() ? Value.EMPTY.struckIf(true) : value(type, saved, style, formula);
    }

    private Value value(String type, String saved, XlsxStyles.Style style, String formula) {
        return switch (type) {
            case "", "n" -> number(saved.strip(), style, formula);
            case "b" -> Value.of(String.valueOf(!Set.of("0", "false").contains(saved.strip())));
            case "d" -> {
                double days = CellValues.days(saved.strip(), epoch);
                boolean early = saved.matches("(1899|1900)-.*") && days >= 1 && days < DAYS_TO_MARCH_1900;
                yield CellValues.time(early ? days - 1 : days, epoch, formula);
            }
            default -> Value.of(XlsxEscapes.read(saved));
        };
    }

    private Value number(String saved, XlsxStyles.Style style, String formula) {
        double number = Double.parseDouble(saved);
        if (!Double.isFinite(number)) {
            return Value.of("#NUM!");
        }
        if (style.time()) {
            return CellValues.time(number, epoch, formula);
        }
        String plain = Numbers.plain(number);
        boolean digits = number >= 0 && number == Math.rint(number);
        return CellValues.number(number, digits ? DigitMask.show(plain, style.format()) : plain, formula);
    }

    private static int columnOf(String reference) {
        return partsOf(reference)
                        .group(1)
                        .toUpperCase(Locale.ROOT)
                        .chars()
                        .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1)
                - 1;
    }

    private static int rowOf(String reference) {
        return Integer.parseInt(partsOf(reference).group(2));
    }

    private static Matcher partsOf(String reference) {
        Matcher parts = REFERENCE.matcher(reference);
        if (!parts.matches()) {
            throw new IllegalArgumentException("Not a cell's address");
        }
        return parts;
    }
}
