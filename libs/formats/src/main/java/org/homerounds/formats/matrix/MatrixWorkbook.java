package org.homerounds.formats.matrix;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.homerounds.model.day.Day;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMatrix;

/** A day's matrices as .xlsx: a sheet of notes, then one for each table. */
public final class MatrixWorkbook {
    /** A large day has tens of millions of cells, which take longer to pack tightly than that is worth. */
    private static final int COMPRESSION = 1;

    private MatrixWorkbook() {}

    /** Writes row by row, holding none in memory. */
    public static void write(Day day, Travel travel, OutputStream target) throws IOException {
        Workbook workbook = new Workbook(target, "Homerounds", "0.1");
        workbook.setCompressionLevel(COMPRESSION);
        writeNotes(MatrixTable.notes(day, travel), workbook.newWorksheet("about"));
        for (MatrixTable table : MatrixTable.of(day, travel)) {
            writeTable(table, workbook.newWorksheet(table.name()));
        }
        workbook.finish();
    }

    private static void writeNotes(List<List<String>> notes, Worksheet sheet) throws IOException {
        for (int row = 0; row < notes.size(); row++) {
            for (int column = 0; column < notes.get(row).size(); column++) {
                sheet.value(row, column, notes.get(row).get(column));
            }
        }
        sheet.finish();
    }

    private static void writeTable(MatrixTable table, Worksheet sheet) throws IOException {
        List<String> places = table.places();
        sheet.freezePane(1, 1);
        sheet.value(0, 0, table.name());
        for (int to = 0; to < places.size(); to++) {
            sheet.value(0, to + 1, places.get(to));
        }
        for (int from = 0; from < places.size(); from++) {
            sheet.value(from + 1, 0, places.get(from));
            for (int to = 0; to < places.size(); to++) {
                if (table.cell(from, to) != TravelMatrix.NO_ROUTE) {
                    sheet.value(from + 1, to + 1, table.cell(from, to));
                }
            }
            sheet.flush();
        }
        sheet.finish();
    }
}
