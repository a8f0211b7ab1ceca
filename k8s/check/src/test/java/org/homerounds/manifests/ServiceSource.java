package org.homerounds.manifests;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerConfig;

/** What a service's own source says that it reads, needs and does. */
record ServiceSource(String name, Properties settings, String code) {
    static List<ServiceSource> all() {
        return Stream.of("intake", "matrix", "solver", "visualization")
                .map(name -> of(name + "-service"))
                .toList();
    }

    /** The partitions of each topic, as the local stack makes them. */
    static Map<String, Integer> topics() {
        return Pattern.compile("\"([a-z-]+)\", (\\d+)")
                .matcher(read("deploy/local/src/main/java/org/homerounds/local/Kafka.java"))
                .results()
                .collect(Collectors.toMap(match -> match.group(1), match -> Integer.valueOf(match.group(2))));
    }

    /** How long one service waits for another's answer. */
    static Duration longestRequest() {
        return Duration.ofMillis(
                Long.parseLong(of("visualization-service").settings.getProperty("quarkus.rest-client.read-timeout")));
    }

    int port() {
        return Integer.parseInt(settings.getProperty("quarkus.http.port"));
    }

    /** The variables that its settings refer to and give no value. */
    Set<String> needed() {
        return found("\\$\\{(homerounds[\\w.-]+)}", settings.values().toString())
                .filter(setting -> !settings.containsKey(setting))
                .map(ServiceSource::variable)
                .collect(Collectors.toSet());
    }

    Set<String> understood() {
        Stream<String> mapped = found("(?s)@ConfigMapping\\(prefix = (\".*?\\n})", code)
                .flatMap(mapping -> found("(\\w+)\\(\\);", mapping)
                        .map(method -> mapping.split("\"")[1] + "." + method.replaceAll("([A-Z])", "-$1")));
        Stream<String> kafka = ConsumerConfig.configNames().stream().map(setting -> "kafka." + setting);
        return Stream.of(
                        settings.stringPropertyNames().stream(),
                        needed().stream(),
                        mapped,
                        kafka,
                        QuarkusSettings.names())
                .flatMap(names -> names.map(ServiceSource::variable))
                .collect(Collectors.toSet());
    }

    Set<String> topicsRead() {
        return incoming("topic").collect(Collectors.toSet());
    }

    Set<String> groups() {
        return Stream.concat(Stream.of(name), incoming("group.id")).collect(Collectors.toSet());
    }

    /** Any consumer may fail a plan and send its record to the dead letters. */
    Set<String> topicsWritten() {
        Stream<String> made = found("new (DayList|SolveRequest|PlanEnded|PlanErased)\\(", code)
                .flatMap(event -> found(
                        "TOPIC = \"(.+)\"",
                        read("libs/platform/src/main/java/org/homerounds/platform/events/" + event + ".java")));
        return Stream.concat(made, Stream.of("solve-results", "dead-letters")).collect(Collectors.toSet());
    }

    Set<String> servicesCalled() {
        return found("@RestClient (Matrix|Intake)Client", code)
                .map(callee -> callee.toLowerCase(Locale.ROOT) + "-service")
                .collect(Collectors.toSet());
    }

    private Stream<String> incoming(String attribute) {
        return settings.stringPropertyNames().stream()
                .filter(key -> key.startsWith("mp.messaging.incoming.") && key.endsWith("." + attribute))
                .map(settings::getProperty);
    }

    private static ServiceSource of(String name) {
        String defaults = "/src/main/resources/META-INF/microprofile-config.properties";
        boolean stores = read(name + "/pom.xml").contains("homerounds-storage");
        Properties settings = new Properties();
        try (Stream<Path> files = Files.walk(Overlay.HOME.resolve(name + "/src/main/java"))) {
            settings.load(new StringReader(read("libs/platform" + defaults)
                    + (stores ? read("libs/storage" + defaults) : "")
                    + read(name + "/src/main/resources/application.properties")));
            return new ServiceSource(
                    name,
                    settings,
                    files.filter(Files::isRegularFile)
                            .map(file -> read(file.toString()))
                            .collect(Collectors.joining()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String variable(String setting) {
        return setting.toUpperCase(Locale.ROOT).replaceAll("\\W", "_");
    }

    private static Stream<String> found(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }

    static String read(String file) {
        try {
            return Files.readString(Overlay.HOME.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
