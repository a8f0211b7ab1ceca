package org.homerounds.local;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/**
 * Starts processes and notes each in a file, so that any later command can stop them, even after a crash. An entry
 * holds the process's start time too, so a stranger that has since been given its id is never touched.
 */
final class ProcessTable {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final Duration GRACE = Duration.ofSeconds(40);

    /** A start time is derived from the boot time, which moves a little as the clock is adjusted. */
    private static final long CLOCK_DRIFT_MILLIS = 5_000;

    private static final Path SETSID = Path.of("/usr/bin/setsid");

    /** The order of stopping: whoever needs another goes first. */
    enum Tier {
        LAUNCHER,
        SERVICE,
        SERVER,
        DATABASE
    }

    private final Folders folders;
    private final List<Child> children = new CopyOnWriteArrayList<>();
    private boolean stopping;

    ProcessTable(Folders folders) {
        this.folders = folders;
    }

    /** Starts a process that should keep running. */
    Child start(String name, Tier tier, List<String> command, Map<String, String> environment) throws IOException {
        Child child = launch(name, tier, command, environment);
        children.add(child);
        return child;
    }

    /** Runs a process to its end. */
    void run(String name, List<String> command, Map<String, String> environment)
            throws IOException, InterruptedException {
        launch(name, Tier.SERVICE, command, environment).awaitSuccess();
    }

    void enterLauncher() throws IOException {
        note("launcher", Tier.LAUNCHER, ProcessHandle.current());
    }

    boolean isAnyRunning() throws IOException {
        for (Tier tier : Tier.values()) {
            if (!running(tier).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Waits until a process of this launcher's ends, and returns it. */
    Child awaitAnyExit() {
        return (Child) CompletableFuture.anyOf(children.stream()
                        .map(child -> child.process().onExit().thenApply(ended -> child))
                        .toArray(CompletableFuture[]::new))
                .join();
    }

    synchronized boolean isStopping() {
        return stopping;
    }

    /** Asks each tier to end, and ends by force what has not within the grace period. */
    void stopAll() throws IOException, InterruptedException {
        synchronized (this) {
            stopping = true;
        }
        for (Tier tier : Tier.values()) {
            List<ProcessHandle> leaders = running(tier);
            List<ProcessHandle> family = leaders.stream()
                    .flatMap(leader -> Stream.concat(
                            Stream.of(leader), tier == Tier.LAUNCHER ? Stream.empty() : leader.descendants()))
                    .toList();
            leaders.forEach(ProcessHandle::destroy);
            awaitEnd(leaders, tier == Tier.LAUNCHER ? GRACE.multipliedBy(Tier.values().length) : GRACE);
            family.forEach(ProcessHandle::destroyForcibly);
            awaitEnd(family, GRACE);
        }
    }

    private synchronized Child launch(String name, Tier tier, List<String> command, Map<String, String> environment)
            throws IOException {
        if (stopping) {
            throw new StackFailure("Stopped before " + name + " started.");
        }
        List<String> line = new ArrayList<>(command);
        if (Files.isExecutable(SETSID)) {
            // In a session of its own it misses the terminal's Ctrl-C, and is stopped in its turn.
            line.add(0, SETSID.toString());
        }
        ProcessBuilder builder = new ProcessBuilder(line)
                .directory(folders.data().toFile())
                .redirectInput(new File("/dev/null"))
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folders.log(name).toFile()));
        builder.environment().putAll(environment);
        Process process = builder.start();
        note(name, tier, process.toHandle());
        return new Child(name, process, folders.log(name));
    }

    private void note(String name, Tier tier, ProcessHandle process) throws IOException {
        Folders.writePrivately(
                folders.run().resolve(name + ".pid"), process.pid() + " " + startOf(process) + " " + tier + "\n");
    }

    private List<ProcessHandle> running(Tier tier) throws IOException {
        if (!Files.isDirectory(folders.run())) {
            return List.of();
        }
        List<ProcessHandle> running = new ArrayList<>();
        try (Stream<Path> files = Files.list(folders.run())) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".pid")).toList()) {
                String[] entry = Files.readString(file).strip().split(" ", -1);
                if (entry.length == 3 && entry[2].equals(tier.name())) {
                    ProcessHandle.of(Long.parseLong(entry[0]))
                            .filter(process ->
                                    Math.abs(startOf(process) - Long.parseLong(entry[1])) < CLOCK_DRIFT_MILLIS)
                            .filter(process -> isRunning(process) && !process.equals(ProcessHandle.current()))
                            .ifPresent(running::add);
                }
            }
        }
        return running;
    }

    private static void awaitEnd(List<ProcessHandle> processes, Duration most) throws InterruptedException {
        Instant deadline = Instant.now().plus(most);
        while (processes.stream().anyMatch(ProcessTable::isRunning)
                && Instant.now().isBefore(deadline)) {
            Thread.sleep(100);
        }
    }

    /** A process that has ended but that nobody has reaped yet still counts as alive, but has no command. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    private static long startOf(ProcessHandle process) {
        return process.info().startInstant().map(Instant::toEpochMilli).orElse(0L);
    }
}
