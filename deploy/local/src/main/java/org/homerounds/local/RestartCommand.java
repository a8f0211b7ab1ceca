package org.homerounds.local;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Starts one process of a detached stack again. */
@Command(name = "restart", description = "Start one process of a detached Homerounds again, stopping it if it runs.")
final class RestartCommand implements Callable<Integer> {
    @Parameters(paramLabel = "PROCESS", description = "As its log is named, such as matrix-service or kafka.")
    private String name;

    @Mixin
    private DataOption data;

    @Override
    public Integer call() throws IOException, InterruptedException {
        ProcessTable processes = new ProcessTable(data.folders());
        if (!processes.isAnyRunning()) {
            throw new StackFailure(
                    "Homerounds is not running on " + data.folders().data());
        }
        if (processes.hasLauncher()) {
            throw new StackFailure("Homerounds is still starting, or was started without --detach.");
        }
        if (!processes.names().contains(name)) {
            throw new StackFailure(
                    "There is no process \"" + name + "\". They are " + String.join(", ", processes.names()) + ".");
        }
        System.out.println(
                name + " is starting. Its log is " + processes.restart(name).log());
        return 0;
    }
}
