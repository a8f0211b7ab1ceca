package org.homerounds.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Makes a data folder from a backup. It never writes over data. */
@Command(name = "restore", description = "Make a new data folder from a backup.")
final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "What the backup command wrote.")
    private Path file;

    @Mixin
    private DataOption data;

    @Override
    public Integer call() throws IOException {
        Path target = data.folders().data();
        if (Files.exists(target)) {
            throw new StackFailure(target + " exists. Move it away, or name a new folder with --data.");
        }
        // A temporary folder is its owner's alone, and a restore that is cut short leaves nothing to start on.
        Path draft = Files.createTempDirectory(Files.createDirectories(target.getParent()), "restore");
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.getEntry("postgres/PG_VERSION") == null) {
                throw new StackFailure(file + " is not a backup of Homerounds.");
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                extract(zip, entry, draft);
            }
            Files.move(draft, target);
        } finally {
            Folders.deleteTree(draft);
        }
        System.out.println("Restored. Start it with ./homerounds up --data " + target);
        return 0;
    }

    private void extract(ZipFile zip, ZipEntry entry, Path folder) throws IOException {
        Path path = folder.resolve(entry.getName()).normalize();
        if (!path.startsWith(folder)) {
            throw new StackFailure(file + " is not a backup of Homerounds.");
        }
        if (entry.isDirectory()) {
            Files.createDirectories(path);
        } else {
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                Files.copy(in, path);
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new StackFailure(file + " is damaged, at " + entry.getName());
                }
            }
        }
        Files.setPosixFilePermissions(
                path, PosixFilePermissions.fromString(entry.isDirectory() ? "rwx------" : "rw-------"));
    }
}
