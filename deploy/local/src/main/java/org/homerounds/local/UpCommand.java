package org.homerounds.local;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Starts a stack, and stops it again on Ctrl-C or on any failure. */
@Command(name = "up", description = "Start Homerounds on this machine, with a planned demo week.")
final class UpCommand implements Callable<Integer> {
    private static final int MOST_WORKERS = 24;

    @Mixin
    private DataOption data;

    @Mixin
    private PortOption port;

    @Option(
            names = "--roads",
            paramLabel = "FILE",
            description = "An OpenStreetMap .osm.pbf or .osm file (default: a made-up town).")
    private @Nullable Path roads;

    @Option(names = "--workers", paramLabel = "N", defaultValue = "1", description = "Solver processes (default: 1).")
    private int workers;

    @Option(names = "--detach", description = "Return once it is ready, and leave it running.")
    private boolean detach;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (workers < 1 || workers > MOST_WORKERS) {
            throw new StackFailure("--workers is " + workers + " but must be from 1 to " + MOST_WORKERS + ".");
        }
        Folders folders = data.folders();
        RoadFile roadFile = RoadFile.of(roads, folders);
        folders.create();
        try (FileChannel lock =
                FileChannel.open(folders.run().resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            ProcessTable processes = new ProcessTable(folders);
            if (lock.tryLock() == null || processes.isAnyRunning()) {
                throw new StackFailure(
                        "Homerounds is running already on " + folders.data() + ". Stop it with ./homerounds down");
            }
            run(new Site(folders, port.ports(), new Secrets(folders), processes), roadFile);
        }

        return 0;
    }

    private void run(Site site, RoadFile roadFile) throws IOException, InterruptedException {
        ProcessTable processes = site.processes();
        Startup startup = new Startup(site, roadFile, workers);
        startup.requireFreePorts();
        Thread stopper = new Thread(() -> stop(processes));
        Runtime.getRuntime().addShutdownHook(stopper);
        processes.enterLauncher();
        processes.forgetEarlierStart();
        try {
            startup.run();
            announce(site.ports());
            if (detach) {
                Runtime.getRuntime().removeShutdownHook(stopper);
                return;
            }
            openBrowser(site.ports().address());
            throw processes.awaitAnyExit().failure("stopped");
        } catch (StackFailure e) {
            // Once the user has asked to stop, a process that ends is no failure.
            if (!processes.isStopping()) {
                throw e;
            }
        }
    }

    private void announce(Ports ports) {
        System.out.println("\nHomerounds is ready at " + ports.address());
        if (Keycloak.isOurs()) {
            System.out.println("Demo accounts, each with the password \"" + Keycloak.DEMO_PASSWORD + "\": "
                    + String.join(", ", Keycloak.DEMO_ACCOUNTS));
        }
        System.out.println("Stop it with " + (detach ? "./homerounds down" : "Ctrl-C") + ". The data stays in "
                + data.folders().data());
    }

    private static void openBrowser(String address) {
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        boolean desktop = mac || System.getenv("DISPLAY") != null || System.getenv("WAYLAND_DISPLAY") != null;
        if (desktop && System.getenv("CI") == null) {
            try {
                new ProcessBuilder(mac ? "open" : "xdg-open", address)
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start();
            } catch (IOException e) {
                System.out.println("Open that address in a browser.");
            }
        }
    }

    private static void stop(ProcessTable processes) {
        try {
            System.out.println("Stopping Homerounds");
            processes.stopAll();
        } catch (IOException | InterruptedException e) {
            System.err.println("Could not stop everything (" + e + "). Run ./homerounds down");
        }
    }
}
