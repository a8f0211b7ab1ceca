package org.homerounds.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.homerounds.sheets.Matching;
import org.homerounds.sheets.SheetChoices;
import picocli.CommandLine.Option;

/** The options that say what a spreadsheet's sheets, columns and words mean. */
public final class ChoiceOptions {
    @Option(
            names = "--column",
            paramLabel = "HEADING=FIELD",
            description = "What a column holds, as in Zeit=time, or that it is to be left out: Zeit=ignore.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--sheet",
            paramLabel = "NAME=LIST",
            description = "What a sheet lists, or that it is to be left out: Notes=ignore.")
    private List<String> sheets = new ArrayList<>();

    @Option(
            names = "--time-word",
            paramLabel = "WORD=HOURS",
            description = "The window that a word means, as in morning=07:00-09:30.")
    private List<String> times = new ArrayList<>();

    @Option(
            names = "--shift-word",
            paramLabel = "WORD=HOURS",
            description = "The shift that a word means, as in E=06:00-14:00.")
    private List<String> shifts = new ArrayList<>();

    SheetChoices given() {
        return new SheetChoices(
                        SheetChoices.pairs("column", columns),
                        SheetChoices.pairs("sheet", sheets),
                        SheetChoices.pairs("time-word", times),
                        SheetChoices.pairs("shift-word", shifts))
                .checked();
    }

    static void show(Matching matching, PrintWriter out) {
        for (Matching.Sheet sheet : matching.sheets()) {
            out.println(CommandFailure.printable(sheet.name() + ": " + requireNonNullElse(sheet.list(), "left out")));
            for (Matching.Match column : sheet.columns()) {
                String meaning = column.doubt() == null
                        ? requireNonNullElse(column.field(), "left out")
                        : "needs a decision" + (column.suggestion() == null ? "" : "; perhaps " + column.suggestion());
                out.println(CommandFailure.printable(
                        String.format(Locale.ROOT, "  %-3s %-28s %s", column.letter(), column.heading(), meaning)));
            }
        }
        for (Matching.Word word : matching.words()) {
            out.println(CommandFailure.printable("\"" + word.text() + "\": "
                    + requireNonNullElse(word.hours(), "needs " + (word.shift() ? "--shift-word" : "--time-word"))));
        }
    }
}
