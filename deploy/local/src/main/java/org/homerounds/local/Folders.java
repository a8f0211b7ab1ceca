package org.homerounds.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Where things are.
 *
 * @param home the project with what the build made, or the unpacked release
 * @param data all that one stack keeps
 */
record Folders(Path home, Path data) {
    /** Something that the build made, which the release archive keeps in another place. */
    Path built(String inProject, String inRelease) {
        return home.resolve(Files.exists(home.resolve("pom.xml")) ? inProject : inRelease);
    }

    Path servers() {
        return built("deploy/local/target/servers", "servers");
    }

    Path log(String process) {
        return data.resolve("logs").resolve(process + ".log");
    }

    Path run() {
        return data.resolve("run");
    }

    Path roadCache() {
        return data.resolve("roads");
    }

    Path providers() {
        return data.resolve("providers.properties");
    }

    /** A new data folder is its owner's alone, since it holds medical data and secrets. */
    void create() throws IOException {
        if (Files.notExists(data)) {
            Files.createDirectories(data);
            Files.setPosixFilePermissions(data, PosixFilePermissions.fromString("rwx------"));
        }
        Files.createDirectories(run());
        Files.createDirectories(data.resolve("logs"));
        if (Files.notExists(providers())) {
            writePrivately(
                    providers(),
                    "# Remote routers and geocoders; see docs/roads.md. With none, the road file serves.\n");
        }
    }

    /** Writes a file for its owner alone, whole or not at all. */
    static void writePrivately(Path file, String text) throws IOException {
        Path draft = Files.createTempFile(file.getParent(), "draft", "");
        Files.writeString(draft, text, StandardOpenOption.SYNC);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    static void deleteTree(Path root) throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> paths = Files.walk(root)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
