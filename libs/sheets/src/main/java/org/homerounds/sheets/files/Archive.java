package org.homerounds.sheets.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.homerounds.sheets.SheetLimits;

/** The parts of a workbook, within the limits of an import. */
final class Archive {
    private final String name;
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private long unpacked;

    Archive(String name, ZipFile zip) {
        this.name = name;
        this.zip = zip;
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        SheetLimits.checkParts(name, entries.size());
        entries.forEach(part -> SheetLimits.checkUnpacked(name, part.getSize()));
        SheetLimits.checkUnpacked(
                name, entries.stream().mapToLong(ZipArchiveEntry::getSize).sum());
        entries.forEach(part -> parts.put(key(part.getName()), part));
    }

    boolean has(String path) {
        return parts.containsKey(key(path));
    }

    Xml open(String path) throws IOException, XMLStreamException {
        ZipArchiveEntry part = parts.get(key(path));
        if (part == null) {
            throw new IOException("A part is missing");
        }
        // Many sheets can name one part.
        unpacked += part.getSize();
        SheetLimits.checkUnpacked(name, unpacked);
        try (InputStream in = zip.getInputStream(part)) {
            byte[] content = in.readNBytes((int) part.getSize());
            if (in.read() >= 0) {
                throw new IOException("A part is larger than it claims");
            }
            return new Xml(content);
        }
    }

    private static String key(String path) {
        return path.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }
}
