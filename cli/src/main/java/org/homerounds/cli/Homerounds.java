package org.homerounds.cli;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.homerounds.cli.bench.BenchCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The commands that start no servers. */
@Command(
        name = "homerounds",
        description = "Plans the day of home-care teams.",
        mixinStandardHelpOptions = true,
        version = "Homerounds 0.1.0",
        scope = ScopeType.INHERIT,
        subcommands = {
            PlanCommand.class,
            WeekCommand.class,
            CompareCommand.class,
            PresetsCommand.class,
            ConvertCommand.class,
            TemplateCommand.class,
            ImportRegistersCommand.class,
            GenerateCommand.class,
            MatrixCommand.class,
            SolveCommand.class,
            BenchCommand.class
        })
public final class Homerounds {
    /** Held, since a logger that is collected forgets its level. */
    private static final Logger PROTOBUF = Logger.getLogger("com.google.protobuf");

    private Homerounds() {}

    public static void main(String[] args) {
        // It warns at length that the road reader's classes are older than itself, which no user can mend.
        PROTOBUF.setLevel(Level.SEVERE);
        System.exit(commandLine().execute(args));
    }

    public static CommandLine commandLine() {
        return new CommandLine(new Homerounds())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof CommandFailure)) {
                        throw failure;
                    }
                    command.getErr().println(failure.getMessage());
                    return 1;
                });
    }
}
