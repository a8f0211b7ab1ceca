package org.homerounds.local;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's programs, which Maven brings as one archive. */
final class PostgresPrograms {
    private PostgresPrograms() {}

    /** Unpacks them once, and returns their bin folder. */
    static Path unpack(Path servers) throws IOException {
        Path target = servers.resolve("postgres");
        if (Files.notExists(target)) {
            Path draft = Files.createTempDirectory(servers, "postgres");
            try (TarArchiveInputStream tar = new TarArchiveInputStream(
                    new XZInputStream(new BufferedInputStream(Files.newInputStream(archive(servers)))))) {
                for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                    extract(tar, entry, entry.resolveIn(draft));
                }
            }
            Files.move(draft, target);
        }
        return target.resolve("bin");
    }

    private static Path archive(Path servers) throws IOException {
        try (Stream<Path> files = Files.list(servers)) {
            return files.filter(file -> file.toString().endsWith(".txz"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private static void extract(InputStream content, TarArchiveEntry entry, Path path) throws IOException {
        Files.createDirectories(entry.isDirectory() ? path : path.getParent());
        if (entry.isSymbolicLink()) {
            Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
        } else if (entry.isFile()) {
            Files.copy(content, path);
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
        }
    }
}
