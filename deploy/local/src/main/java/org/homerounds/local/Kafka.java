package org.homerounds.local;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.Uuid;
import org.jspecify.annotations.Nullable;

/** The broker and its topics: ours, or the one that KAFKA_BOOTSTRAP_SERVERS names. */
final class Kafka {
    private static final @Nullable String EXISTING = System.getenv("KAFKA_BOOTSTRAP_SERVERS");
    private static final Map<String, Integer> PARTITIONS = Map.of(
            "day-lists", 4, "solve-requests", 24, "solve-results", 4, "plans", 4, "erasures", 1, "dead-letters", 1);

    /** Some records hold coordinates, and a dead letter is a whole copy, so no topic keeps them for long. */
    private static final Map<String, String> TOPIC_SETTINGS = Map.of(
            "retention.ms", String.valueOf(Duration.ofDays(2).toMillis()),
            "segment.ms", String.valueOf(Duration.ofHours(12).toMillis()),
            "max.message.bytes", String.valueOf(16 << 20));

    private final Site site;

    Kafka(Site site) {
        this.site = site;
    }

    Map<Integer, String> ports() {
        return EXISTING == null
                ? Map.of(site.ports().kafka(), "Kafka", site.ports().kafkaController(), "Kafka's controller")
                : Map.of();
    }

    String address() {
        return requireNonNullElse(EXISTING, Ports.LOOPBACK + ":" + site.ports().kafka());
    }

    void start() throws IOException, InterruptedException {
        if (EXISTING == null) {
            startOurs();
        }
        try (Admin admin = Admin.create(clientSettings())) {
            Set<String> present = admin.listTopics().names().get();
            admin.createTopics(PARTITIONS.entrySet().stream()
                            .filter(topic -> !present.contains(topic.getKey()))
                            .map(topic -> new NewTopic(topic.getKey(), Optional.of(topic.getValue()), Optional.empty())
                                    .configs(TOPIC_SETTINGS))
                            .toList())
                    .all()
                    .get();
        } catch (ExecutionException | KafkaException e) {
            throw new StackFailure("Could not prepare Kafka at " + address() + ": "
                    + requireNonNullElse(e.getCause(), e).getMessage());
        }
    }

    private void startOurs() throws IOException, InterruptedException {
        Path records = site.folders().data().resolve("kafka");
        Path settings = site.folders().run().resolve("kafka.properties");
        Folders.writePrivately(settings, brokerSettings());
        if (Files.notExists(records.resolve("meta.properties"))) {
            List<String> format = java(
                    "kafka.tools.StorageTool", "format", "--config=" + settings, "--cluster-id=" + Uuid.randomUuid());
            site.processes().run("kafka-setup", format, Map.of());
        }
        site.processes()
                .start("kafka", ProcessTable.Tier.SERVER, java("kafka.Kafka", settings.toString()), Map.of())
                .awaitReady(() -> {
                    try (Socket socket = new Socket(
                            InetAddress.getLoopbackAddress(), site.ports().kafka())) {
                        return socket.isConnected();
                    }
                });
    }

    /** With one broker, only the disk can keep a record safe, so each is flushed. */
    private String brokerSettings() {
        return """
                process.roles=broker,controller
                node.id=1
                listeners=PLAINTEXT://%1$s,CONTROLLER://%2$s
                controller.listener.names=CONTROLLER
                controller.quorum.voters=1@%2$s
                log.dirs=kafka
                log.flush.interval.messages=1
                log.cleaner.dedupe.buffer.size=8388608
                auto.create.topics.enable=false
                group.initial.rebalance.delay.ms=0
                offsets.topic.num.partitions=4
                offsets.topic.replication.factor=1
                transaction.state.log.replication.factor=1
                transaction.state.log.min.isr=1
                """.formatted(address(), Ports.LOOPBACK + ":" + site.ports().kafkaController());
    }

    /** Reads KAFKA_SECURITY_PROTOCOL as security.protocol, and so on, just as the services do. */
    private Map<String, Object> clientSettings() {
        Map<String, Object> settings = new HashMap<>(Map.of("bootstrap.servers", address()));
        System.getenv().forEach((name, value) -> {
            if (name.startsWith("KAFKA_")) {
                settings.put(
                        name.substring("KAFKA_".length())
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.'),
                        value);
            }
        });
        return settings;
    }

    private List<String> java(String... arguments) {
        List<String> command = new ArrayList<>(Jvm.light("512m"));
        command.addAll(List.of(
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                "-cp",
                site.folders().built("deploy/kafka/target/lib", "lib/kafka") + "/*"));
        command.addAll(List.of(arguments));
        return command;
    }
}
