package org.homerounds.local;

import static java.util.Objects.requireNonNullElse;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The database: ours, or the one that HOMEROUNDS_DATABASE_URL names. Each user gets a role and a schema of its own. */
final class Postgres {
    private static final @Nullable String EXISTING = System.getenv("HOMEROUNDS_DATABASE_URL");

    private final Site site;

    Postgres(Site site) {
        this.site = site;
    }

    Map<Integer, String> ports() {
        return EXISTING == null ? Map.of(site.ports().postgres(), "PostgreSQL") : Map.of();
    }

    String url() {
        return requireNonNullElse(
                EXISTING, "postgresql://" + Ports.LOOPBACK + ":" + site.ports().postgres() + "/postgres");
    }

    static boolean isOurs() {
        return EXISTING == null;
    }

    static String role(String user) {
        return "homerounds_" + user;
    }

    void start(List<String> users) throws IOException, InterruptedException {
        if (EXISTING == null) {
            startOurs();
        }
        try (Connection connection = connect()) {
            for (String user : users) {
                provision(connection, role(user), site.secrets().database(user));
            }
        } catch (SQLException e) {
            throw new StackFailure("Could not prepare the database: " + e.getMessage()
                    + "\nCheck HOMEROUNDS_DATABASE_URL, HOMEROUNDS_POSTGRES_USER and HOMEROUNDS_POSTGRES_PASSWORD.");
        }
    }

    private void startOurs() throws IOException, InterruptedException {
        Path programs = PostgresPrograms.unpack(site.folders().servers());
        Path cluster = site.folders().data().resolve("postgres");
        if (Files.notExists(cluster)) {
            initialise(programs, cluster);
        }
        List<String> command = asNonRoot(
                programs.resolve("postgres"),
                "-D",
                cluster.toString(),
                "-p",
                String.valueOf(site.ports().postgres()));
        for (String setting : List.of(
                "listen_addresses=" + Ports.LOOPBACK,
                "unix_socket_directories=",
                "fsync=on",
                "synchronous_commit=on",
                "shared_buffers=64MB",
                // An error's detail quotes the row.
                "log_error_verbosity=terse")) {
            command.addAll(List.of("-c", setting));
        }
        site.processes()
                .start("postgres", ProcessTable.Tier.DATABASE, command, Map.of())
                .awaitReady(() -> {
                    try (Connection connection = connect()) {
                        return connection.isValid(5);
                    } catch (SQLException e) {
                        // A refused password will not mend by waiting; provisioning reports it.
                        return String.valueOf(e.getSQLState()).startsWith("28");
                    }
                });
    }

    /** Works beside the final folder, so that an interrupted start leaves no half-made cluster. */
    private void initialise(Path programs, Path cluster) throws IOException, InterruptedException {
        Path draft = cluster.resolveSibling("postgres-draft");
        Path password = site.folders().run().resolve("postgres-password");
        Folders.deleteTree(draft);
        Folders.writePrivately(password, site.secrets().database("postgres"));
        List<String> command = asNonRoot(
                programs.resolve("initdb"),
                "--pgdata=" + draft,
                "--username=" + superuser(),
                "--pwfile=" + password,
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8");
        site.processes().run("postgres-setup", command, Map.of());
        Files.delete(password);
        Files.move(draft, cluster);
    }

    Connection connect() throws SQLException {
        return DriverManager.getConnection(
                "jdbc:" + url(), superuser(), site.secrets().database("postgres"));
    }

    private static String superuser() {
        return requireNonNullElse(System.getenv("HOMEROUNDS_POSTGRES_USER"), "postgres");
    }

    private static void provision(Connection connection, String role, String password) throws SQLException {
        try (PreparedStatement lookUp = connection.prepareStatement("select 1 from pg_roles where rolname = ?");
                Statement statement = connection.createStatement()) {
            lookUp.setString(1, role);
            try (ResultSet found = lookUp.executeQuery()) {
                statement.execute((found.next() ? "alter" : "create") + " role " + role + " login password "
                        + statement.enquoteLiteral(password));
            }
            statement.execute("create schema if not exists " + role + " authorization " + role);
        }
    }

    /** PostgreSQL refuses to run as root; in a user namespace, root is someone else. */
    private static List<String> asNonRoot(Path program, String... arguments) {
        List<String> command = new ArrayList<>(new UnixSystem().getUid() == 0 ? List.of("unshare", "-U") : List.of());
        command.add(program.toString());
        command.addAll(List.of(arguments));
        return command;
    }
}
