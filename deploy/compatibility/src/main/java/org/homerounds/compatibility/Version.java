package org.homerounds.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A built tree of Homerounds: today's, or a release's. */
public record Version(String name, Path home) {
    public static final Version TODAY = new Version("today", Path.of(System.getProperty("homerounds.home")));

    /** Those of releases.txt. The first call builds them. */
    public static List<Version> releases() throws IOException {
        return Files.readAllLines(TODAY.file("deploy/compatibility/releases.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(commit -> built(commit.strip()))
                .toList();
    }

    private static Version built(String commit) {
        TODAY.run(TODAY.file("deploy/compatibility/build-release").toString(), commit);
        return new Version(commit, TODAY.file("target/releases/" + commit));
    }

    public Path file(String path) {
        return home.resolve(path);
    }

    /** The jars of the command line, which hold every library that a program may use. */
    public List<Path> libraries() throws IOException {
        try (Stream<Path> jars = Files.list(file("cli/target/lib"))) {
            return jars.sorted().toList();
        }
    }

    /** Runs a program, which must succeed, in this version's folder, and gives what it printed. */
    public String run(String... command) {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
        builder.environment().put("HOMEROUNDS_SKIP_BUILD", "1");
        try {
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new AssertionError(command[0] + " failed:\n" + output);
            }
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
