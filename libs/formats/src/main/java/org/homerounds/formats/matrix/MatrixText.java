package org.homerounds.formats.matrix;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.homerounds.model.day.Day;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMatrix;

/** A day's matrices as UTF-8 text with tabs between cells: some notes, then each table after an empty line. */
public final class MatrixText {
    private MatrixText() {}

    /** Leaves the stream open. */
    public static void write(Day day, Travel travel, OutputStream target) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(target, StandardCharsets.UTF_8), 1 << 16);
        for (List<String> note : MatrixTable.notes(day, travel)) {
            out.write("# " + line(note) + "\n");
        }
        for (MatrixTable table : MatrixTable.of(day, travel)) {
            out.write("\n" + table.name() + "\t" + line(table.places()) + "\n");
            for (int from = 0; from < table.places().size(); from++) {
                out.append(row(table, from));
            }
        }
        out.flush();
    }

    private static CharSequence row(MatrixTable table, int from) {
        StringBuilder row = new StringBuilder(plain(table.places().get(from)));
        for (int to = 0; to < table.places().size(); to++) {
            row.append('\t');
            if (table.cell(from, to) != TravelMatrix.NO_ROUTE) {
                row.append(table.cell(from, to));
            }
        }
        return row.append('\n');
    }

    private static String line(List<String> texts) {
        return texts.stream().map(MatrixText::plain).collect(Collectors.joining("\t"));
    }

    /** An id must not shift the cells after it, nor run as a formula when a spreadsheet opens the text. */
    private static String plain(String text) {
        return text.replaceAll("[\t\r\n]", " ").replaceFirst("^(?= *[=+@\"-])", "'");
    }
}
