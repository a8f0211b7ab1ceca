package org.homerounds.system.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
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

    public record Run(int exit, String output) {}

    private Stack(int port, Path data) {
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
                    : new Stack(Integer.getInteger("stack.port"), Path.of(System.getProperty("stack.data")));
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

    public void up() {
        Run run = launch("up", "--detach", "--data", data.toString());
        assertThat(run.exit()).as(run.output()).isZero();
    }

    public Run down() {
        return launch("down", "--data", data.toString());
    }

    public ProcessBuilder command(String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(HOME.resolve("homerounds").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("HOMEROUNDS_") || name.startsWith("KAFKA_"));
        builder.environment().putAll(Map.of("HOMEROUNDS_SKIP_BUILD", "1", "HOMEROUNDS_PORT", "" + port, "CI", "true"));
        return builder;
    }

    public Run launch(String... arguments) {
        try {
            Process process = command(arguments).start();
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
                                process.info().commandLine().orElse("").contains(HOME.toString()))
                        .ifPresent(running::add);
            }
        }
        return running;
    }

    public Connection database(String service) throws IOException, SQLException {
        String password = secret("HOMEROUNDS_" + service.toUpperCase(Locale.ROOT) + "_PASSWORD");
        return DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + (port + 4) + "/postgres", "homerounds_" + service, password);
    }

    public String secret(String name) throws IOException {
        Properties secrets = new Properties();
        secrets.load(new ByteArrayInputStream(Files.readAllBytes(data.resolve("secrets.properties"))));
        return secrets.getProperty(name);
    }

    public String kafka() {
        return "127.0.0.1:" + (port + 5);
    }

    public String keycloak() {
        return "http://localhost:" + (port + 3);
    }

    private static Stack start() {
        Stack stack =
                new Stack(freePorts(), HOME.resolve("deploy/system-tests/target/data-" + System.currentTimeMillis()));
        Runtime.getRuntime().addShutdownHook(new Thread(stack::down));
        try {
            stack.up();
        } catch (AssertionError e) {
            failedStart = e;
            throw e;
        }
        return stack;
    }

    /** Below the range that the system hands to outgoing connections. */
    public static int freePorts() {
        return IntStream.iterate(21_000, first -> first < 30_000, first -> first + 100)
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
