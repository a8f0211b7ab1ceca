package org.homerounds.sheets.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.sheets.SheetLimits;
import org.homerounds.sheets.cells.Numbers;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.files.RawSheet.Value;
import org.jspecify.annotations.Nullable;

/** Reads an OpenDocument spreadsheet. Its empty cells repeat to the sheet's end, so a repeat is never unrolled for them. */
public final class OdsFiles {
    public static final String MANIFEST = "META-INF/manifest.xml";

    private static final int MOST_SPACES = 20;
    private static final Pattern DIGITS = Pattern.compile("[+(]?\\d[\\d /()-]*");

    private final Grid grid;
    private final OdsStyles styles = new OdsStyles();
    /** The style of a cell that has none, by the first column that it holds for. */
    private final NavigableMap<Integer, String> columnStyles = new TreeMap<>();

    private record Run(int column, int repeats, Value value) {}

    private OdsFiles(Grid grid) {
        this.grid = grid;
    }

    public static void read(String file, Archive archive, Grid grid) throws IOException, XMLStreamException {
        for (Xml xml = archive.open(MANIFEST); xml.nextWithin(0); ) {
            if (xml.name().equals("encryption-data")) {
                throw new InvalidInputException(file, "has a password; save it with none");
            }
        }
        OdsFiles reader = new OdsFiles(grid);
        if (archive.has("styles.xml")) {
            reader.part(file, archive.open("styles.xml"));
        }
        reader.part(file, archive.open("content.xml"));
    }

    private void part(String file, Xml xml) throws XMLStreamException {
        while (xml.nextWithin(0)) {
            if (xml.name().equals("style")) {
                styles.read(file, xml);
            } else if (xml.name().equals("table") && xml.depth() == 4) {
                if (grid.open(xml.attribute("name"), styles.hides(xml.attribute("style-name")))) {
                    sheet(xml);
                }
            }
        }
    }

    private void sheet(Xml xml) throws XMLStreamException {
        columnStyles.clear();
        columnStyles.put(0, "");
        int columns = 0;
        int row = 1;
        for (int table = xml.depth(); xml.nextWithin(table); ) {
            switch (xml.name()) {
                case "table-column" -> {
                    columnStyles.put(columns, xml.attribute("default-cell-style-name"));
                    columns = Math.min(SheetLimits.CELLS, columns + xml.number("number-columns-repeated", 1));
                }
                case "table-row" -> row = rows(xml, row);
                case "shapes" -> xml.skip();
                default -> {}
            }
        }
        grid.close();
    }

    /** @return the number of the next row */
    private int rows(Xml xml, int first) throws XMLStreamException {
        int next = Math.addExact(first, xml.number("number-rows-repeated", 1));
        boolean hidden = Set.of("collapse", "filter").contains(xml.attribute("visibility"));
        String rowStyle = xml.attribute("default-cell-style-name");
        List<Run> runs = new ArrayList<>();
        int column = 0;
        for (int row = xml.depth(); xml.nextWithin(row); ) {
            int repeats = Math.max(1, xml.number("number-columns-repeated", 1));
            int spanned = xml.number("number-rows-spanned", 1);
            for (int i = 0; spanned > 1 && i < repeats; i++) {
                grid.merge(column + i, first, first + spanned - 1);
            }
            String style = Stream.of(xml.attribute("style-name"), rowStyle)
                    .filter(name -> !name.isEmpty())
                    .findFirst()
                    .orElse(requireNonNull(columnStyles.floorEntry(column)).getValue());
            boolean covered = !xml.name().equals("table-cell");
            Value value = cell(xml, styles.strikes(style, false));
            if (!covered && !value.isBlank()) {
                runs.add(new Run(column, repeats, value));
                put(runs.get(runs.size() - 1), first, hidden);
            }
            column = Math.addExact(column, repeats);
        }
        for (int row = first + 1; row < next && !runs.isEmpty(); row++) {
            for (Run run : runs) {
                put(run, row, hidden);
            }
        }
        return next;
    }

    private void put(Run run, int row, boolean hidden) {
        for (int i = 0; i < run.repeats(); i++) {
            grid.put(row, hidden, run.column() + i, run.value());
        }
    }

    private Value cell(Xml xml, boolean struck) throws XMLStreamException {
        String formula = xml.attribute("formula").replaceFirst("^\\w*:?=", "");
        String number = xml.attribute("value");
        String time = xml.attribute("date-value") + xml.attribute("time-value");
        String string = xml.attribute("string-value");
        boolean typed = !xml.attribute("value-type").isEmpty();
        Value shown = paragraphs(xml, struck);
        if (shown == null && !typed) {
            return formula.isEmpty() ? Value.EMPTY : CellValues.UNCALCULATED;
        }
        Value text = requireNonNullElse(shown, Value.of(string));
        if (!formula.isEmpty() && (Texts.isError(text.text()) || text.text().startsWith("Err:"))) {
            return Texts.isError(text.text()) ? text : Value.of("#VALUE!");
        }
        if (number.isEmpty() && time.isEmpty()) {
            return text;
        }
        if (struck) {
            return Value.EMPTY.struckIf(true);
        }
        if (!time.isEmpty()) {
            return CellValues.time(CellValues.days(time, CellValues.USUAL_EPOCH), CellValues.USUAL_EPOCH, formula);
        }
        double value = Double.parseDouble(number);
        boolean digits =
                value == Math.rint(value) && DIGITS.matcher(text.text()).matches();
        return CellValues.number(value, digits ? text.text() : Numbers.plain(value), formula);
    }

    /** Null for a cell that has none. Comments and drawings are not its text. */
    private @Nullable Value paragraphs(Xml xml, boolean struckCell) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        Map<Integer, Boolean> struckAt = new HashMap<>();
        boolean anyStruck = false;
        int paragraphs = 0;
        for (int cell = xml.depth(); xml.stepWithin(cell); ) {
            String name = xml.name();
            if (!name.isEmpty()) {
                boolean around = struckAt.getOrDefault(xml.depth() - 1, struckCell);
                struckAt.put(xml.depth(), styles.strikes(xml.attribute("style-name"), around));
            }
            String piece = "";
            switch (name) {
                case "" -> piece = xml.depth() > cell ? xml.characters() : "";
                case "p", "h" -> text.append(paragraphs++ > 0 ? "\n" : "");
                case "s" -> piece = " ".repeat(Math.min(MOST_SPACES, xml.number("c", 1)));
                case "tab" -> piece = "\t";
                case "line-break" -> piece = "\n";
                case "span", "a", "ruby", "ruby-base", "date", "time", "sheet-name" -> {}
                default -> xml.skip();
            }
            boolean struck = struckAt.getOrDefault(xml.depth(), struckCell);
            anyStruck |= struck && !piece.isBlank();
            text.append(struck ? "" : piece);
        }
        return paragraphs == 0 ? null : Value.of(text.toString()).struckIf(anyStruck);
    }
}
