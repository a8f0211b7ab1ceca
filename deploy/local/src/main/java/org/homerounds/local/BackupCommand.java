package org.homerounds.local;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * Copies the database, with Keycloak's accounts in it, by PostgreSQL's own protocol for a backup of a running server.
 * Kafka is left out: whatever it holds of an unfinished plan is sent again from the database.
 */
@Command(name = "backup", description = "Write the data and its passwords to a file, even while Homerounds runs.")
final class BackupCommand implements Callable<Integer> {
    private static final List<String> BESIDE_THE_DATABASE =
            List.of("secrets.properties", "providers.properties", "demo-planned");
    private static final Pattern OF_THE_RUNNING_SERVER = Pattern.compile("postgres/(postmaster\\..*|pg_replslot/.+)");

    @Parameters(paramLabel = "FILE", description = "The .zip file to write. It holds medical data and secrets.")
    private Path file;

    @Mixin
    private DataOption data;

    @Mixin
    private PortOption port;

    @Override
    public Integer call() throws IOException {
        Folders folders = data.folders();
        if (!Postgres.isOurs()) {
            throw new StackFailure("HOMEROUNDS_DATABASE_URL names a database of yours. Back it up with its own tools.");
        }
        if (Files.notExists(folders.data().resolve("postgres"))) {
            throw new StackFailure("There is no database in " + folders.data());
        }
        Path target = file.toAbsolutePath();
        // A temporary file is its owner's alone, and an earlier backup stands until this one is whole.
        Path draft = Files.createTempFile(target.getParent(), "backup", ".partial");
        try {
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
                zip.setLevel(Deflater.BEST_SPEED);
                write(folders, zip);
            }
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (SQLException e) {
            throw new StackFailure("Could not back up the database: " + e.getMessage() + "\nIs --port the stack's?");
        } finally {
            Files.deleteIfExists(draft);
        }
        System.out.println("Wrote " + target + ". It holds medical data and secrets: keep it encrypted.");
        return 0;
    }

    private void write(Folders folders, ZipOutputStream zip) throws IOException, SQLException {
        Path root = folders.data();
        ProcessTable processes = new ProcessTable(folders);
        for (String name : BESIDE_THE_DATABASE) {
            copy(root, root.resolve(name), zip, path -> true);
        }
        if (!processes.isAnyRunning()) {
            copy(root, root.resolve("postgres"), zip, path -> true);
            return;
        }
        Path log = root.resolve("postgres/pg_wal");
        try (Connection connection =
                        new Postgres(new Site(folders, port.ports(), new Secrets(folders), processes)).connect();
                Statement sql = connection.createStatement()) {
            // The slot keeps the write-ahead log until it is copied, and ends with the connection.
            sql.execute("select pg_create_physical_replication_slot('backup', true, true)");
            sql.execute("select pg_backup_start('homerounds', true)");
            copy(root, root.resolve("postgres"), zip, path -> !path.equals(log));
            try (ResultSet stop = sql.executeQuery("select labelfile from pg_backup_stop(false)")) {
                stop.next();
                zip.putNextEntry(new ZipEntry("postgres/backup_label"));
                zip.write(stop.getString(1).getBytes(StandardCharsets.UTF_8));
            }
            copy(root, log, zip, path -> true);
        }
    }

    private static void copy(Path root, Path path, ZipOutputStream zip, Predicate<Path> wanted) throws IOException {
        String name = root.relativize(path).toString();
        if (!wanted.test(path) || OF_THE_RUNNING_SERVER.matcher(name).matches()) {
            return;
        }
        try {
            if (Files.isDirectory(path)) {
                zip.putNextEntry(new ZipEntry(name + "/"));
                try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
                    for (Path child : children) {
                        copy(root, child, zip, wanted);
                    }
                }
            } else {
                try (InputStream in = Files.newInputStream(path)) {
                    zip.putNextEntry(new ZipEntry(name));
                    in.transferTo(zip);
                }
            }
        } catch (NoSuchFileException e) {
            // A running server deletes files, and replaying its log makes up for them.
        }
    }
}
