package org.homerounds.local;

import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The commands that run Homerounds on one machine. */
@Command(
        name = "homerounds",
        subcommands = {
            UpCommand.class,
            DownCommand.class,
            RestartCommand.class,
            TokenCommand.class,
            AddTenantCommand.class,
            UpdateRealmCommand.class,
            BackupCommand.class,
            RestoreCommand.class
        },
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT)
public final class LocalStack {
    private LocalStack() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new LocalStack())
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (failure instanceof IOException) {
                        command.getErr().println("Could not use a file or program: " + failure);
                        return 1;
                    }
                    if (!(failure instanceof StackFailure)) {
                        throw failure;
                    }
                    command.getErr().println(failure.getMessage());
                    return 1;
                })
                .execute(args));
    }
}
