package org.homerounds.sheets.files;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.SheetFile;
import org.jspecify.annotations.Nullable;

/** Reads the visible sheets of an .xlsx or .ods file. */
public final class Workbooks {
    private static final String OLE_START = "\u00D0\u00CF\u0011\u00E0";
    private static final String ZIP_START = "PK\u0003\u0004";

    private Workbooks() {}

    /**
     * The sheets of a workbook, or a CSV file as one.
     *
     * @param fit as {@link CsvFiles#read} takes it
     */
    public static List<RawSheet> sheetsOf(
            SheetFile file, @Nullable Charset encoding, List<Remark> remarks, ToIntFunction<RawSheet> fit) {
        return isWorkbook(file) ? read(file, remarks) : List.of(CsvFiles.read(file, encoding, remarks, fit));
    }

    public static boolean isWorkbook(SheetFile file) {
        String start = new String(Arrays.copyOf(file.content(), 4), StandardCharsets.ISO_8859_1);
        if (start.equals(OLE_START)) {
            throw new InvalidInputException(
                    file.name(), "is an old .xls workbook, or has a password; save it as .xlsx with none");
        }
        return start.equals(ZIP_START);
    }

    public static List<RawSheet> read(SheetFile file, List<Remark> remarks) {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.content()))
                .get()) {
            Archive archive = new Archive(file.name(), zip);
            Grid grid = new Grid(file.name(), remarks);
            if (archive.has(OdsFiles.MANIFEST)) {
                OdsFiles.read(file.name(), archive, grid);
            } else {
                XlsxFiles.read(file.name(), archive, grid);
            }
            return grid.sheets();
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // Damage shows as unchecked exceptions of many kinds: a number that is none, an index out of bounds.
            throw new InvalidInputException(
                    file.name(), "is damaged, or not an .xlsx or .ods workbook; open it and save it as .xlsx");
        }
    }
}
