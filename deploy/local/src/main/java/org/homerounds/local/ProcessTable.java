package org.homerounds.local;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.homerounds.formats.json.Json;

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

    private static final String RECIPE = ".start.json";
    private static final Path SETSID = Path.of("/usr/bin/setsid");

    /** The order of stopping: whoever needs another goes first. */
    enum Tier {
        LAUNCHER,
        SERVICE,
        SERVER,
        DATABASE
    }

    /** How a process was started, so that it can be started again. */
    record Recipe(Tier tier, List<String> command, Map<String, String> environment) {}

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
        Map<String, String> settings = new HashMap<>(System.getenv());
        settings.keySet().removeIf(variable -> !variable.matches("(HOMEROUNDS|QUARKUS|KAFKA)_.*"));
        settings.putAll(environment);
        Folders.writePrivately(
                folders.run().resolve(name + RECIPE),
                new String(Json.write(new Recipe(tier, command, settings)), StandardCharsets.UTF_8));
        return child;
    }

    /** The processes that {@link #restart} knows. */
    List<String> names() throws IOException {
        return files(RECIPE).stream()
                .map(file -> file.getFileName().toString().replace(RECIPE, ""))
                .sorted()
                .toList();
    }

    void forgetEarlierStart() throws IOException {
        for (Path file : files(RECIPE)) {
            Files.delete(file);
        }
    }

    /** Stops a process if it runs, and starts it as it was started before. */
    Child restart(String name) throws IOException, InterruptedException {
        Recipe recipe = Json.read(Files.readAllBytes(folders.run().resolve(name + RECIPE)), Recipe.class);
        stop(noted(folders.run().resolve(name + ".pid"), recipe.tier()).stream().toList(), recipe.tier());
        return launch(name, recipe.tier(), recipe.command(), recipe.environment());
    }

    boolean hasLauncher() throws IOException {
        return !running(Tier.LAUNCHER).isEmpty();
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
            stop(running(tier), tier);
        }
    }

    private static void stop(List<ProcessHandle> leaders, Tier tier) throws InterruptedException {
        List<ProcessHandle> family = leaders.stream()
                .flatMap(leader ->
                        Stream.concat(Stream.of(leader), tier == Tier.LAUNCHER ? Stream.empty() : leader.descendants()))
                .toList();
        leaders.forEach(ProcessHandle::destroy);
        awaitEnd(leaders, tier == Tier.LAUNCHER ? GRACE.multipliedBy(Tier.values().length) : GRACE);
        family.forEach(ProcessHandle::destroyForcibly);
        awaitEnd(family, GRACE);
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
        List<ProcessHandle> running = new ArrayList<>();
        for (Path file : files(".pid")) {
            noted(file, tier).ifPresent(running::add);
        }
        return running;
    }

    private List<Path> files(String ending) throws IOException {
        if (!Files.isDirectory(folders.run())) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folders.run())) {
            return files.filter(path -> path.toString().endsWith(ending)).toList();
        }
    }

    private static Optional<ProcessHandle> noted(Path file, Tier tier) throws IOException {
        String[] entry = Files.readString(file).strip().split(" ", -1);
        if (entry.length != 3 || !entry[2].equals(tier.name())) {
            return Optional.empty();
        }
        return ProcessHandle.of(Long.parseLong(entry[0]))
                .filter(process -> Math.abs(startOf(process) - Long.parseLong(entry[1])) < CLOCK_DRIFT_MILLIS)
                .filter(process -> isRunning(process) && !process.equals(ProcessHandle.current()));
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
