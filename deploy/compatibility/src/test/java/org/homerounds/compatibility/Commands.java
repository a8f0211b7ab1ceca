package org.homerounds.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import picocli.CommandLine;

/** One version's commands, loaded apart from any other's, which spares a JVM for each call. */
final class Commands implements AutoCloseable {
    /** Shares picocli alone, so that its model of the commands can be read here. */
    private static final ClassLoader PICOCLI = new ClassLoader(ClassLoader.getPlatformClassLoader()) {
        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            return name.startsWith("picocli.") ? Class.forName(name) : super.findClass(name);
        }
    };

    private final Version version;
    private final URLClassLoader loader;

    Commands(Version version) throws IOException {
        this.version = version;
        URL[] jars = {
            version.file("cli/target/homerounds-cli.jar").toUri().toURL(),
            version.file("deploy/local/target/homerounds-local.jar").toUri().toURL()
        };
        loader = new URLClassLoader(jars, PICOCLI);
    }

    Map<String, CommandLine> byName() throws ReflectiveOperationException {
        Constructor<?> stack =
                loader.loadClass("org.homerounds.local.LocalStack").getDeclaredConstructor();
        stack.setAccessible(true);
        Map<String, CommandLine> commands = new TreeMap<>(new CommandLine(stack.newInstance()).getSubcommands());
        commands.putAll(withoutServers().getSubcommands());
        return commands;
    }

    /** Runs a command that needs no servers, which must succeed, and gives what it printed. */
    String run(Object... arguments) throws ReflectiveOperationException {
        StringWriter printed = new StringWriter();
        String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try (PrintWriter out = new PrintWriter(printed)) {
            int status = withoutServers().setOut(out).setErr(out).execute(words);
            assertThat(status)
                    .as("%s (%s) printed: %s", String.join(" ", words), version, printed)
                    .isZero();
        } finally {
            Thread.currentThread().setContextClassLoader(own);
        }
        return printed.toString();
    }

    private CommandLine withoutServers() throws ReflectiveOperationException {
        return (CommandLine) loader.loadClass("org.homerounds.cli.Homerounds")
                .getMethod("commandLine")
                .invoke(null);
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
