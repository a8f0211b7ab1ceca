package org.homerounds.cli;

import org.homerounds.cli.bench.BenchCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The commands that need no servers. */
@Command(
        name = "homerounds",
        description = "Plans the day of home-care teams.",
        mixinStandardHelpOptions = true,
        version = "Homerounds 0.1.0",
        scope = ScopeType.INHERIT,
        subcommands = {
            PlanCommand.class,
            ConvertCommand.class,
            TemplateCommand.class,
            GenerateCommand.class,
            MatrixCommand.class,
            SolveCommand.class,
            BenchCommand.class
        })
public final class Homerounds {
    private Homerounds() {}

    public static void main(String[] args) {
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
