package org.homerounds.cli;

import java.nio.file.Path;
import java.util.function.Function;
import org.homerounds.formats.json.DayJson;
import org.homerounds.model.day.Day;
import org.homerounds.sheets.DayWorkbook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Checks a day, and writes it as a document or a workbook. */
@Command(name = "convert", description = "Check a day, and write it in another form.")
public final class ConvertCommand implements Runnable {
    @Mixin
    private DayInput input;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "A .json or .xlsx file to write.")
    private Path out;

    @Spec
    private CommandSpec command;

    static Function<Day, byte[]> writerOf(Path out) {
        return switch (UserFiles.extension(out)) {
            case "json" -> DayJson::write;
            case "xlsx" -> DayWorkbook::write;
            default -> throw new CommandFailure("--out must end in .json or .xlsx.");
        };
    }

    @Override
    public void run() {
        Function<Day, byte[]> writer = writerOf(out);
        Day day = input.read();
        UserFiles.write(out, writer.apply(day));
        command.commandLine()
                .getOut()
                .println("Wrote " + out + " (visits: " + day.visits().size() + ", caregivers: "
                        + day.caregivers().size() + ").");
    }
}
