package org.homerounds.platform.events;

import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.charset.StandardCharsets;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.homerounds.platform.telemetry.Traces;

/** Publishes events. A send completes once the broker has the record. */
@ApplicationScoped
public class EventSender {
    private static final String CHANNEL = "events";

    private final MutinyEmitter<byte[]> emitter;
    private final KafkaClientService clients;

    EventSender(@Channel(CHANNEL) MutinyEmitter<byte[]> emitter, KafkaClientService clients) {
        this.emitter = emitter;
        this.clients = clients;
    }

    /** For worker threads. */
    public void sendAndAwait(PlanKey key, Event event) {
        send(Envelope.of(key, event, Traces.current())).await().indefinitely();
    }

    public Uni<Void> send(Envelope envelope) {
        RecordHeaders headers = new RecordHeaders();
        if (envelope.trace() != null) {
            headers.add(Traces.HEADER, envelope.trace().getBytes(StandardCharsets.US_ASCII));
        }
        return clients.getProducer(CHANNEL).partitionsFor(envelope.topic()).chain(partitions -> {
            OutgoingKafkaRecordMetadata<String> address = OutgoingKafkaRecordMetadata.<String>builder()
                    .withTopic(envelope.topic())
                    .withKey(envelope.key().toString())
                    .withPartition(Math.floorMod(envelope.lane(), partitions.size()))
                    .withHeaders(headers)
                    .build();
            return emitter.sendMessage(Message.of(envelope.payload()).addMetadata(address));
        });
    }
}
