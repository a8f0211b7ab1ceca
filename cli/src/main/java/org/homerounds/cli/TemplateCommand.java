package org.homerounds.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.homerounds.sheets.DayWorkbook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Writes the workbook that a planner fills in. */
@Command(name = "template", description = "Write an empty workbook to fill in.")
public final class TemplateCommand implements Runnable {
    @Option(names = "--out", required = true, paramLabel = "FILE", description = "An .xlsx file to write.")
    private Path out;

    @Option(names = "--language", defaultValue = "en", paramLabel = "L", description = "en (default) or tr.")
    private String language;

    @Spec
    private CommandSpec command;

    @Override
    public void run() {
        if (!UserFiles.extension(out).equals("xlsx")) {
            throw new CommandFailure("--out must end in .xlsx.");
        }
        if (!Set.of("en", "tr").contains(language)) {
            throw new CommandFailure("--language must be en or tr.");
        }
        UserFiles.write(out, DayWorkbook.template(Locale.forLanguageTag(language)));
        command.commandLine().getOut().println("Wrote " + out + ".");
    }
}
