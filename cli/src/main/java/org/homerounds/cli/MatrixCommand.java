package org.homerounds.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.TreeMap;
import org.homerounds.formats.matrix.MatrixText;
import org.homerounds.formats.matrix.MatrixWorkbook;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Places;
import org.homerounds.model.travel.Travel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Exports a day's matrices. */
@Command(name = "matrix", description = "Write a day's travel times and distances.")
final class MatrixCommand implements Runnable {
    private interface Format {
        void write(Day day, Travel travel, OutputStream out) throws IOException;
    }

    @Spec
    private CommandSpec command;

    @Mixin
    private DayInput input;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "A workbook (.xlsx), or text with tabs (.txt or .tsv).")
    private Path out;

    @Mixin
    private RoadOptions roads;

    @Override
    public void run() {
        Format format = format();
        Day day = input.read();
        if (day.caregivers().isEmpty()) {
            throw new CommandFailure("The day has no caregivers, whose vehicles decide what to measure. Add one.");
        }
        Travel travel = roads.measure(day);
        try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(out))) {
            format.write(day, travel, file);
        } catch (IOException e) {
            throw new CommandFailure("Cannot write " + out + ": " + e);
        }
        PrintWriter report = command.commandLine().getOut();
        report.println("Wrote the travel between " + new Places(day).count() + " places to " + out + ". Source: "
                + travel.source());
        new TreeMap<>(travel.setAside())
                .forEach((visit, reason) ->
                        report.println("Set aside: " + day.visits().get(visit).id() + " (" + reason + ")"));
    }

    /** Checked before measuring, which may cost money. */
    private Format format() {
        UserFiles.checkWritable(out);
        String name = out.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".xlsx")) {
            return MatrixWorkbook::write;
        }
        if (name.endsWith(".txt") || name.endsWith(".tsv")) {
            return MatrixText::write;
        }
        throw new CommandFailure("--out is " + out + " but must end in .xlsx, .txt or .tsv.");
    }
}
