package org.homerounds.matrix.jobs;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.homerounds.formats.binary.TravelCodec;
import org.homerounds.formats.json.Json;
import org.homerounds.matrix.roads.Roads;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Travel;
import org.homerounds.platform.events.DayList;
import org.homerounds.platform.events.EventReceiver;
import org.homerounds.platform.events.EventSender;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.events.SolveRequest;
import org.homerounds.platform.events.SolveResult;
import org.homerounds.platform.events.UnplannableException;
import org.homerounds.platform.internal.IntakeClient;
import org.homerounds.platform.problems.PassingFailure;
import org.homerounds.roads.TravelException;
import org.homerounds.roads.addresses.Placement;

/** Measures each day or week that is to be planned, and starts its searches. */
@ApplicationScoped
public class DayLists {
    private final EventReceiver receiver;
    private final EventSender sender;
    private final Jobs jobs;
    private final Roads roads;
    private final IntakeClient intake;
    /** Searches take the partitions in turn, which loads the workers more evenly than a hash would. */
    private final AtomicInteger nextLane = new AtomicInteger();

    DayLists(EventReceiver receiver, EventSender sender, Jobs jobs, Roads roads, @RestClient IntakeClient intake) {
        this.receiver = receiver;
        this.sender = sender;
        this.jobs = jobs;
        this.roads = roads;
        this.intake = intake;
    }

    @Incoming(DayList.TOPIC)
    @Blocking
    public CompletionStage<Void> receive(Message<byte[]> record) {
        return receiver.receive(record, DayList.class, this::handle);
    }

    /** A list that comes again is not measured again. Its searches are, since they may not have been sent. */
    private void handle(PlanKey key, DayList list) {
        Optional<Boolean> open = jobs.isOpen(key);
        if (open.isEmpty()) {
            sender.sendAndAwait(key, new SolveResult.Measuring());
            jobs.open(
                    key,
                    Json.write(requireNonNullElse(list.week(), list.workload())),
                    list.travelGiven() ? givenTravel(key) : measure(key, list.sites()));
        }
        if (open.orElse(true)) {
            sender.sendAndAwait(key, new SolveResult.Measured());
            int lane = nextLane.getAndAdd(list.order().searches());
            for (int search = 0; search < list.order().searches(); search++) {
                sender.sendAndAwait(
                        key, new SolveRequest(list.order(), search, lane + search, null, list.week() != null));
            }
        }
    }

    /**
     * A provider has been tried again and again by the time that it fails. Waiting longer would hold up other tenants'
     * days, so the plan fails with the provider's reason; its tiles are kept for the next.
     */
    private Travel measure(PlanKey key, Sites sites) {
        try {
            return roads.measure(key.tenant(), located(key, sites));
        } catch (TravelException e) {
            throw e.isPassing() && receiver.isStopping()
                    ? new PassingFailure(e)
                    : new UnplannableException(String.valueOf(e.getMessage()));
        }
    }

    /** A visit whose address is doubtful stays without a location, and so is set aside. */
    private Sites located(PlanKey key, Sites sites) {
        if (sites.visits().stream().allMatch(Objects::nonNull)) {
            return sites;
        }
        Map<Integer, Location> found = Placement.certainLocations(
                roads.geocoder(key.tenant()).locateAll(intake.addresses(key.tenant(), key.id()), sites.centre()));
        intake.noteLocations(key.tenant(), key.id(), new IntakeClient.FoundLocations(found));
        return sites.withLocations(found);
    }

    private Travel givenTravel(PlanKey key) {
        try (InputStream in = intake.givenTravel(key.tenant(), key.id())) {
            return TravelCodec.read(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
