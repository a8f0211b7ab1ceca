package org.homerounds.sheets.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.homerounds.sheets.cells.Texts;

/** A workbook being written. Text only ever goes in as text, so nothing that a user typed can become a formula. */
public final class Book {
    private static final int LONGEST_NAME = 31;
    private static final int NARROWEST_COLUMN = 10;
    private static final int WIDEST_COLUMN = 60;
    private static final float MARGIN_INCHES = 0.4f;
    private static final String TEXT_FORMAT = "@";

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Workbook workbook = new Workbook(bytes, "Homerounds", "1.0");
    /** Excel keeps the name History for itself. */
    private final Set<String> names = new HashSet<>(Set.of("history"));

    public Tab tab(String title) {
        String allowed = title.replaceAll("[/\\\\?*\\[\\]:\\p{Cntrl}\\x{FFFE}\\x{FFFF}]", " ");
        String name = fitted(allowed, LONGEST_NAME);
        for (int copy = 2; !names.add(name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT)); copy++) {
            name = fitted(allowed, LONGEST_NAME - 6) + " (" + copy + ")";
        }
        return new Tab(workbook.newWorksheet(name));
    }

    public byte[] finish() {
        try {
            workbook.finish();
            return repacked(bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** fastexcel writes a form of ZIP64 that some readers, the JDK's own stream among them, take for damage. */
    private static byte[] repacked(byte[] archive) throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(archive))
                        .get();
                ZipOutputStream out = new ZipOutputStream(plain)) {
            for (ZipArchiveEntry part : Collections.list(in.getEntries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                try (InputStream content = in.getInputStream(part)) {
                    content.transferTo(out);
                }
            }
        }
        return plain.toByteArray();
    }

    private static String fitted(String title, int length) {
        String name = Texts.cut(title, length).replaceAll("^[' ]+|[' ]+$", "");
        return name.isEmpty() ? "_" : name;
    }

    /** A sheet, filled from the top. */
    public static final class Tab {
        private final Worksheet sheet;
        private final Map<Integer, Integer> widths = new HashMap<>();
        private List<Integer> printed = List.of();
        private int row;

        private Tab(Worksheet sheet) {
            this.sheet = sheet;
            sheet.pageOrientation("landscape");
            sheet.setFitToPage(true);
            sheet.fitToHeight((short) 0);
        }

        /**
         * Lays the sheet out for paper, before anything is written: its cells are ruled, and wrap within their columns.
         *
         * @param characters each column's width; one of 0 is hidden, and so left off the page
         */
        public void forPaper(List<Integer> characters) {
            printed = List.copyOf(characters);
            sheet.paperSize(PaperSize.A4_PAPER);
            sheet.leftMargin(MARGIN_INCHES);
            sheet.rightMargin(MARGIN_INCHES);
            sheet.topMargin(MARGIN_INCHES);
            for (int column = 0; column < printed.size(); column++) {
                int width = printed.get(column);
                sheet.width(column, width == 0 ? NARROWEST_COLUMN : width);
                if (width == 0) {
                    sheet.hideColumn(column);
                }
            }
        }

        /** A line that may run on over its neighbours. */
        public void title(String text) {
            sheet.value(row, 0, XlsxEscapes.write(text));
            sheet.style(row++, 0).format(TEXT_FORMAT).bold().fontSize(14).set();
        }

        public void headings(List<?> headings) {
            add(headings);
            sheet.range(row - 1, 0, row - 1, headings.size() - 1)
                    .style()
                    .bold()
                    .fillColor("E3EEF0")
                    .set();
        }

        /** Keeps what has been written in view, and at the top of each printed page. */
        public void freeze() {
            sheet.repeatRows(0, row - 1);
            sheet.freezePane(0, row);
        }

        /** Keeps a spreadsheet program from turning what is typed here later into numbers, dates or formulas. */
        public void keepAsText(int column) {
            sheet.style(column).format(TEXT_FORMAT).set();
        }

        public void skip() {
            row++;
        }

        /** Takes numbers, local times and text; empty text leaves its cell out. */
        public void add(List<?> cells) {
            for (int column = 0; column < cells.size(); column++) {
                Object cell = cells.get(column);
                int width = NARROWEST_COLUMN;
                if (cell instanceof Number number) {
                    sheet.value(row, column, number);
                } else if (cell instanceof LocalDateTime time) {
                    sheet.value(row, column, time);
                    sheet.style(row, column).format("hh:mm").set();
                } else if (cell instanceof String text && !text.isEmpty()) {
                    width = text(column, text);
                }
                if (!printed.isEmpty()) {
                    rule(column);
                } else if (width > widths.getOrDefault(column, 0)) {
                    widths.put(column, width);
                    sheet.width(column, width + 3);
                }
            }
            row++;
        }

        private void rule(int column) {
            sheet.style(row, column)
                    .wrapText(true)
                    .verticalAlignment("top")
                    .horizontalAlignment("left")
                    .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
                    .set();
        }

        private int text(int column, String text) {
            sheet.value(row, column, XlsxEscapes.write(text));
            // Excel shows a long text of this format as hashes; any other stays text when its cell is edited.
            sheet.style(row, column)
                    .format(text.length() < 256 ? TEXT_FORMAT : "General")
                    .wrapText(text.length() > WIDEST_COLUMN || text.contains("\n"))
                    .set();
            return Math.max(NARROWEST_COLUMN, Math.min(text.length(), WIDEST_COLUMN));
        }
    }
}
