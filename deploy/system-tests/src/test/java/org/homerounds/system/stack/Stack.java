package org.homerounds.system.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The product, started once for all tests by its own launcher, on free ports and an empty data folder. To test a stack
 * that is running already, give -Dstack.port and -Dstack.data.
 */
public final class Stack {
    public static final Path HOME = Path.of(System.getProperty("homerounds.home"));

    private static final int PORTS_USED = 12;
    private static Stack shared;
    private static AssertionError failedStart;

    public final int port;
    public final Path data;

    private final Path home;

    public record Run(int exit, String output) {
        public String expectSuccess() {
            assertThat(exit).as(output).isZero();
            return output;
        }
    }

    private Stack(Path home, int port, Path data) {
        this.home = home;
        this.port = port;
        this.data = data;
    }

    public static synchronized Stack get() {
        if (failedStart != null) {
            throw failedStart;
        }
        if (shared == null) {
            shared = System.getProperty("stack.port") == null
                    ? start()
                    : new Stack(HOME, Integer.getInteger("stack.port"), Path.of(System.getProperty("stack.data")));
        }
        return shared;
    }

    /** Says that a test has stopped the stack, so that any later one starts another. */
    public static synchronized void forget() {
        shared = null;
        Api.forgetTokens();
    }

    public String address() {
        return "http://localhost:" + port;
    }

    /** A stack beside the shared one, which is not started yet. */
    public static Stack of(Path home, Path data) {
        return new Stack(home, freePorts(), data);
    }

    /** Runs the tests' calls against this stack until the next {@link #forget}. */
    public void share() {
        synchronized (Stack.class) {
            forget();
            shared = this;
        }
    }

    /** What is done with a stack. */
    public interface Use {
        void run() throws IOException;
    }

    /** Starts this stack, runs the calls of one use against it, and stops it. The shared one is left as it was. */
    public void whileUp(Use use) throws IOException {
        Stack before = shared;
        try {
            up(Map.of());
            share();
            use.run();
        } finally {
            down();
            forget();
            shared = before;
        }
    }

    public void up(Map<String, String> settings, String... options) {
        ProcessBuilder up = command("up", "--detach", "--data", data.toString());
        up.command().addAll(List.of(options));
        up.environment().putAll(settings);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (Files.exists(home)) {
                down();
            }
        }));
        run(up).expectSuccess();
    }

    /** With SIGKILL, and with whatever it has started. */
    public void kill(String name) throws IOException {
        String entry = Files.readString(data.resolve("run/" + name + ".pid"));
        ProcessHandle process = ProcessHandle.of(Long.parseLong(entry.split(" ")[0]))
                .filter(processes()::contains)
                .orElseThrow(() -> new AssertionError(name + " is not running"));
        List<ProcessHandle> family =
                Stream.concat(Stream.of(process), process.descendants()).toList();
        family.forEach(ProcessHandle::destroyForcibly);
        // Until it is reaped, PostgreSQL takes its dead predecessor for a running server.
        await().until(() -> family.stream().noneMatch(ProcessHandle::isAlive));
    }

    public void restart(String name) {
        launch("restart", name, "--data", data.toString()).expectSuccess();
    }

    /** The port of each service, and of the first worker. */
    public Map<String, Integer> services() {
        return Map.of("visualization", port, "intake", port + 1, "matrix", port + 2, "solver", port + 10);
    }

    /** Where the services send their traces. */
    public int collectorPort() {
        return port + 7;
    }

    /** Each log's text, by its name. */
    public Map<String, String> logs() throws IOException {
        Map<String, String> logs = new TreeMap<>();
        try (Stream<Path> files = Files.list(data.resolve("logs"))) {
            for (Path log : files.toList()) {
                logs.put(log.getFileName().toString(), new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
            }
        }
        return logs;
    }

    /** A folder of its own for a stack's data, which stays for a look at the logs. */
    public static Path newDataFolder() {
        return HOME.resolve("deploy/system-tests/target/data-" + System.currentTimeMillis());
    }

    public Run down() {
        return launch("down", "--data", data.toString());
    }

    public ProcessBuilder command(String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(home.resolve("homerounds").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("HOMEROUNDS_") || name.startsWith("KAFKA_"));
        builder.environment().putAll(Map.of("HOMEROUNDS_SKIP_BUILD", "1", "HOMEROUNDS_PORT", "" + port, "CI", "true"));
        return builder;
    }

    public Run launch(String... arguments) {
        return run(command(arguments));
    }

    public static Run run(ProcessBuilder command) {
        try {
            Process process = command.redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Run(process.waitFor(), output);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The processes that the launcher has noted and that still run. */
    public List<ProcessHandle> processes() throws IOException {
        List<ProcessHandle> running = new ArrayList<>();
        try (Stream<Path> files = Files.list(data.resolve("run"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".pid")).toList()) {
                ProcessHandle.of(Long.parseLong(Files.readString(file).split(" ")[0]))
                        .filter(process ->
                                process.info().commandLine().orElse("").contains(home.toString()))
                        .ifPresent(running::add);
            }
        }
        return running;
    }

    public Connection database(String service) throws SQLException {
        String password = secret("HOMEROUNDS_" + service.toUpperCase(Locale.ROOT) + "_PASSWORD");
        return DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + (port + 4) + "/postgres", "homerounds_" + service, password);
    }

    /** Runs a statement as a service, for one tenant. It gives the first value selected, or the rows changed. */
    public long sql(String service, String tenant, String statement) {
        try (Connection connection = database(service);
                Statement sql = connection.createStatement()) {
            sql.execute("set homerounds.tenant = '" + tenant + "'");
            if (!sql.execute(statement)) {
                return sql.getUpdateCount();
            }
            ResultSet rows = sql.getResultSet();
            rows.next();
            return rows.getLong(1);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    public String secret(String name) {
        Properties secrets = new Properties();
        try (Reader reader = Files.newBufferedReader(data.resolve("secrets.properties"))) {
            secrets.load(reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return secrets.getProperty(name);
    }

    public String kafka() {
        return "127.0.0.1:" + (port + 5);
    }

    public String keycloak() {
        return "http://localhost:" + (port + 3);
    }

    private static Stack start() {
        Stack stack = of(HOME, newDataFolder());
        try {
            Collector.listen(stack.collectorPort());
            stack.up(Map.of(
                    "QUARKUS_OTEL_SDK_DISABLED", "false",
                    "QUARKUS_OTEL_EXPORTER_OTLP_ENDPOINT", "http://127.0.0.1:" + stack.collectorPort(),
                    "QUARKUS_OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf",
                    "QUARKUS_OTEL_BSP_SCHEDULE_DELAY", "1s"));
        } catch (AssertionError e) {
            failedStart = e;
            throw e;
        }
        return stack;
    }

    /** Below the range that the system hands to outgoing connections. -Dstack.firstPort says where to begin. */
    public static int freePorts() {
        return IntStream.iterate(
                        Integer.getInteger("stack.firstPort", 21_000), first -> first < 30_000, first -> first + 100)
                .filter(first -> IntStream.range(first, first + PORTS_USED).allMatch(Stack::isFree))
                .findFirst()
                .orElseThrow();
    }

    public static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException e) {
            return false;
        }
    }
}
