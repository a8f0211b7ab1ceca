package org.homerounds.sheets;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.homerounds.model.validation.InvalidInputException;

/**
 * A first pass over a workbook's parts. The cell reader sets aside memory by the sizes and indices that a file claims,
 * so they are bounded here; and it does not report merged cells, so they are noted here.
 */
final class WorkbookSurvey {
    private static final int MOST_PARTS = 2_000;
    private static final int LAST_COLUMN = 16_383;
    /** Rows times their width, empty cells included. */
    private static final long MOST_AREA = 50_000_000;

    private final String name;
    private final Map<String, String> partsById = new HashMap<>();
    private final Map<String, List<CellRangeAddress>> mergesByPart = new HashMap<>();
    private boolean styled;
    private long cells;
    private long area;
    private long sharedTexts;
    private long lastSharedTextUsed = -1;

    private WorkbookSurvey(String name) {
        this.name = name;
    }

    static WorkbookSurvey of(SheetFile file) throws IOException, XMLStreamException {
        WorkbookSurvey survey = new WorkbookSurvey(file.name());
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.content()))
                .get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (parts.size() > MOST_PARTS) {
                throw new InvalidInputException(
                        file.name(), "has more than " + MOST_PARTS + " parts, the most for a workbook");
            }
            parts.forEach(part -> SheetLimits.checkUnpacked(file.name(), part.getSize()));
            SheetLimits.checkUnpacked(
                    file.name(),
                    parts.stream().mapToLong(ZipArchiveEntry::getSize).sum());
            for (ZipArchiveEntry part : parts) {
                survey.scan(part.getName(), unpack(zip, part));
            }
        }
        if (survey.lastSharedTextUsed >= survey.sharedTexts) {
            throw new IOException("A cell names a text that is not there");
        }
        return survey;
    }

    boolean hasStyles() {
        return styled;
    }

    List<CellRangeAddress> mergesOf(String sheetId) {
        return mergesByPart.getOrDefault(partsById.getOrDefault(sheetId, ""), List.of());
    }

    private static byte[] unpack(ZipFile zip, ZipArchiveEntry part) throws IOException {
        try (InputStream in = zip.getInputStream(part)) {
            byte[] content = in.readNBytes((int) part.getSize());
            if (in.read() >= 0) {
                throw new IOException("A part is larger than it claims");
            }
            return content;
        }
    }

    /** Parts may have any name, so all that opens as XML is looked at. */
    private void scan(String part, byte[] content) throws XMLStreamException {
        if (!new String(content, 0, Math.min(content.length, 200), StandardCharsets.ISO_8859_1)
                        .matches("(?s)[\\s\\x00\\xBB\\xBF\\xEF\\xFE\\xFF]*<.*")
                || part.endsWith(".vml")) {
            return;
        }
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(content));
        int width = 0;
        boolean shared = false;
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamReader.START_ELEMENT) {
                continue;
            }
            switch (xml.getLocalName()) {
                case "Override" -> styled |= attribute(xml, "ContentType").endsWith("spreadsheetml.styles+xml");
                case "row" -> widen(width);
                case "c" -> {
                    width = Math.max(width, cell(attribute(xml, "r")));
                    shared = attribute(xml, "t").equals("s");
                }
                case "v" -> useSharedText(shared ? xml.getElementText() : "");
                case "si" -> SheetLimits.checkCells(name, ++sharedTexts);
                case "mergeCell" -> {
                    SheetLimits.checkCells(name, ++cells);

                    mergesByPart
                            .computeIfAbsent(fileOf(part), any -> new ArrayList<>())
                            .add(CellRangeAddress.valueOf(attribute(xml, "ref")));
                }
                case "Relationship" -> {
                    if (attribute(xml, "Type").endsWith("/worksheet")) {
                        partsById.put(attribute(xml, "Id"), fileOf(attribute(xml, "Target")));
                    }
                }
                default -> {}
            }
        }
    }

    private int cell(String reference) throws XMLStreamException {
        SheetLimits.checkCells(name, ++cells);
        // Other parts have elements of this name too, with no reference.
        int column = reference.isEmpty() ? 0 : new CellAddress(reference).getColumn();
        if (column > LAST_COLUMN) {
            throw new XMLStreamException("A cell lies past the last column");
        }
        return column;
    }

    private void widen(int width) {
        area += width;
        if (area > MOST_AREA) {
            throw new InvalidInputException(
                    name, "spans more than " + MOST_AREA + " cells; delete its unused rows and columns");
        }
    }

    private void useSharedText(String index) {
        if (!index.isEmpty()) {
            lastSharedTextUsed = Math.max(lastSharedTextUsed, Long.parseLong(index));
        }
    }

    private static String attribute(XMLStreamReader xml, String attribute) {
        return requireNonNullElse(xml.getAttributeValue(null, attribute), "");
    }

    private static String fileOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
