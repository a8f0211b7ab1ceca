package org.homerounds.platform.production;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;

/** Stops a service outside the local stack from starting with a secret that anyone could guess. */
@Singleton
public class RealSecrets {
    private static final List<String> SETTINGS = List.of("homerounds.oidc.secret", "homerounds.database.password");
    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)demo|change.?me|example|password|secret");
    private static final int SHORTEST = 20;
    private static final int FEWEST_DIFFERENT = 8;

    void check(@Observes @Priority(1) StartupEvent event, Config config) {
        if (config.getValue("homerounds.demo", Boolean.class)) {
            return;
        }
        List<String> weak = SETTINGS.stream()
                .filter(name -> config.getOptionalValue(name, String.class)
                        .map(RealSecrets::isGuessable)
                        // Every service signs in, but not every one has a database.
                        .orElse(name.equals(SETTINGS.get(0))))
                .map(name -> name.toUpperCase(Locale.ROOT).replace('.', '_'))
                .toList();
        if (!weak.isEmpty()) {
            throw new IllegalStateException(String.join(" and ", weak) + " must be real: at least " + SHORTEST
                    + " random characters, as \"openssl rand -hex 24\" gives, and no placeholder.");
        }
    }

    private static boolean isGuessable(String secret) {
        return secret.length() < SHORTEST
                || secret.chars().distinct().count() < FEWEST_DIFFERENT
                || PLACEHOLDER.matcher(secret).find();
    }
}
