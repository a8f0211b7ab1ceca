package org.homerounds.local;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;

/** One stack's passwords, made at random on first use and kept with its data. An environment variable replaces one. */
final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Path file;
    private final Properties known = new Properties();

    Secrets(Folders folders) throws IOException {
        file = folders.data().resolve("secrets.properties");
        if (Files.exists(file)) {
            try (Reader reader = Files.newBufferedReader(file)) {
                known.load(reader);
            }
        }
    }

    String client(String service) {
        return get(clientVariable(service));
    }

    static String clientVariable(String service) {
        return "HOMEROUNDS_" + service.toUpperCase(Locale.ROOT) + "_SECRET";
    }

    String database(String role) {
        return get("HOMEROUNDS_" + role.toUpperCase(Locale.ROOT) + "_PASSWORD");
    }

    synchronized String get(String name) {
        String given = System.getenv(name);
        if (given != null) {
            return given;
        }
        if (!known.containsKey(name)) {
            known.setProperty(name, random());
            save();
        }
        return requireNonNull(known.getProperty(name));
    }

    /** Without making one up, for a server that has its password already. */
    Optional<String> existing(String name) {
        return Optional.ofNullable(System.getenv(name)).or(() -> Optional.ofNullable(known.getProperty(name)));
    }

    static String random() {
        byte[] bytes = new byte[24];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    private void save() {
        try {
            StringWriter text = new StringWriter();
            known.store(text, "The passwords of this data folder");
            Folders.writePrivately(file, text.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
