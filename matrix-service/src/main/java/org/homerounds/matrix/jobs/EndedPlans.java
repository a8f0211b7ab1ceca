package org.homerounds.matrix.jobs;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.homerounds.platform.events.EventReceiver;
import org.homerounds.platform.events.PlanEnded;
import org.homerounds.platform.events.PlanErased;

/** Closes the job of a plan that has ended, which frees its workers at their next slice, and empties an erased one. */
@ApplicationScoped
public class EndedPlans {
    private final EventReceiver receiver;
    private final Jobs jobs;

    EndedPlans(EventReceiver receiver, Jobs jobs) {
        this.receiver = receiver;
        this.jobs = jobs;
    }

    @Incoming(PlanEnded.TOPIC)
    @Blocking
    public CompletionStage<Void> receive(Message<byte[]> record) {
        return receiver.receive(record, PlanEnded.class, (key, ended) -> jobs.close(key));
    }

    @Incoming(PlanErased.TOPIC)
    @Blocking
    public CompletionStage<Void> receiveErasure(Message<byte[]> record) {
        return receiver.receiveErasure(record, jobs::erase);
    }
}
