package org.homerounds.intake.plans;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.days.Days;
import org.homerounds.intake.days.RecentDays;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.Facts;
import org.homerounds.intake.facts.FactsRow;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.facts.Reports;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.storage.Database;
import org.jspecify.annotations.Nullable;

/** Reads how days stand, and the lineage of their plans. Every call blocks. */
@Singleton
public class DayStates {
    private static final int MOST_TRIES = 10;

    private final Database database;
    private final PlanStore plans;
    private final RecentDays recent;

    /** Where a plan comes from, and whether it ever was published. */
    public record Link(
            UUID id, @Nullable UUID basedOn, @Nullable String publishedBy) {}

    DayStates(Database database, PlanStore plans, RecentDays recent) {
        this.database = database;
        this.plans = plans;
        this.recent = recent;
    }

    public Snapshot read(DayKey key) {
        Snapshot.Rows rows = database.await(
                key.tenant(),
                session -> Days.latestIdOrNull(session, key)
                        .chain(revision -> PlanStore.published(session, key)
                                .chain(published -> FactsRow.read(session, key)
                                        .chain(facts -> Reports.of(session, key)
                                                .map(reports ->
                                                        new Snapshot.Rows(revision, published, facts, reports))))));
        return new Snapshot(key, rows, revision -> {
            FinishedPlan published = rows.published() == null ? null : plans.finished(rows.published());
            Facts facts =
                    rows.facts().orElseGet(() -> published == null ? Facts.NONE : Facts.NONE.with(published.plan()));
            return new DayState(
                    revision, recent.day(key.tenant(), revision), published, facts, rows.reports(), Instant.now());
        });
    }

    /**
     * Deciding takes too long to do under the centre's lock. So a change is decided from a snapshot, takes one of the
     * snapshot's locks to commit, and is decided again if the day has moved on.
     */
    public <T> T change(DayKey key, Function<Snapshot, T> decideAndCommit) {
        return changeAll(List.of(key), snapshots -> decideAndCommit.apply(snapshots.get(0)));
    }

    /** The same for several days of a centre. */
    public <T> T changeAll(List<DayKey> keys, Function<List<Snapshot>, T> decideAndCommit) {
        for (int tries = 1; ; tries++) {
            try {
                return decideAndCommit.apply(keys.stream().map(this::read).toList());
            } catch (Snapshot.MovedOn e) {
                if (tries == MOST_TRIES) {
                    throw ProblemException.tooMany("This day is changing too fast. Try again.", 1);
                }
            }
        }
    }

    /** The published plan, and then those that were published before it. Each is read only if it is reached. */
    public Stream<FinishedPlan> everPublished(DayKey key, DayState state) {
        FinishedPlan current = state.published();
        Stream<FinishedPlan> earlier = links(key).stream()
                .filter(link -> link.publishedBy != null && (current == null || !link.id.equals(current.id())))
                .flatMap(link -> Stream.ofNullable(plans.findOrNull(new PlanKey(key.tenant(), link.id))
                        .await()
                        .indefinitely()))
                .map(plans::finished);
        return Stream.concat(Stream.ofNullable(current), earlier);
    }

    /** Whether a plan is the published one or comes from it, with no other published one between them. */
    boolean carriesOn(DayKey key, DayState state, UUID plan) {
        FinishedPlan published = state.published();
        if (published == null || published.id().equals(plan)) {
            return true;
        }
        Map<UUID, Link> links = links(key).stream().collect(Collectors.toMap(Link::id, link -> link));
        Link link = links.get(plan);
        while (link != null && link.publishedBy == null) {
            link = links.get(link.basedOn);
        }
        return link != null && link.id.equals(published.id());
    }

    private List<Link> links(DayKey key) {
        String query = """
                select id, basedOn, publishedBy from PlanRow
                where tenant = :tenant and centre = :centre and date = :date order by requestedAt desc""";
        return database.await(
                key.tenant(),
                session -> key.bind(session.createSelectionQuery(query, Link.class))
                        .getResultList());
    }
}
