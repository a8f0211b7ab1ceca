package org.homerounds.local;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Stops a stack, whoever started it. */
@Command(name = "down", description = "Stop Homerounds. The data stays.")
final class DownCommand implements Callable<Integer> {
    @Mixin
    private DataOption data;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Folders folders = data.folders();
        ProcessTable processes = new ProcessTable(folders);
        boolean running = processes.isAnyRunning();
        processes.stopAll();
        System.out.println(
                running
                        ? "Homerounds has stopped. The data stays in " + folders.data()
                        : "Homerounds is not running on " + folders.data());
        return 0;
    }
}
