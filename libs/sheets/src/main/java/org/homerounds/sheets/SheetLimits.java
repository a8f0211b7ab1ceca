package org.homerounds.sheets;

import java.util.List;
import org.homerounds.model.validation.InvalidInputException;

/** The most that an import may hold. The day in it has the model's limits too. */
public final class SheetLimits {
    public static final int FILES = 4;
    public static final int FILE_BYTES = 15 << 20;
    public static final int UNPACKED_BYTES = 100 << 20;
    /** Of one sheet, not counting empty ones. */
    public static final int ROWS = 6_000;
    /** Of one file. */
    public static final int CELLS = 1_000_000;

    private static final int PARTS = 2_000;

    private SheetLimits() {}

    /**
     * Lets a caller refuse a file before loading it.
     *
     * @throws InvalidInputException if it is too large
     */
    public static void checkSize(String name, long bytes) {
        if (bytes > FILE_BYTES) {
            throw new InvalidInputException(name, "is larger than " + (FILE_BYTES >> 20) + " MB, the most for a file");
        }
    }

    public static void checkFiles(List<SheetFile> files) {
        if (files.isEmpty() || files.size() > FILES) {
            throw new InvalidInputException("file", "give from 1 to " + FILES + " files");
        }
        files.forEach(file -> checkSize(file.name(), file.content().length));
    }

    public static void checkUnpacked(String name, long bytes) {
        if (bytes > UNPACKED_BYTES) {
            throw new InvalidInputException(
                    name, "unpacks to more than " + (UNPACKED_BYTES >> 20) + " MB, the most for a workbook");
        }
    }

    public static void checkParts(String name, int parts) {
        if (parts > PARTS) {
            throw new InvalidInputException(name, "has more than " + PARTS + " parts, the most for a workbook");
        }
    }

    public static void checkRows(String name, int rows) {
        if (rows > ROWS) {
            throw new InvalidInputException(name, "has more than " + ROWS + " filled rows, the most for a sheet");
        }
    }

    public static void checkCells(String name, long cells) {
        if (cells > CELLS) {
            throw new InvalidInputException(name, "has more than " + CELLS + " cells, the most for a file");
        }
    }
}
