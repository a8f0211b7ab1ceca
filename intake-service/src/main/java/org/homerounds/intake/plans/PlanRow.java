package org.homerounds.intake.plans;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.hibernate.annotations.DynamicUpdate;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.facts.StartingPoint;
import org.homerounds.intake.outbox.OutboxRow;
import org.homerounds.intake.weeks.Surroundings;
import org.homerounds.intake.weeks.WeekBrief;
import org.homerounds.model.change.Changes;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Familiarity;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.PlanStatus;
import org.homerounds.model.plan.Totals;
import org.homerounds.platform.events.Envelope;
import org.homerounds.platform.events.Event;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.events.SearchOrder;
import org.homerounds.platform.internal.IntakeClient;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.telemetry.Traces;
import org.jspecify.annotations.Nullable;

/** A request to plan a day, and the best answer so far. News may come twice or late, so each step only moves forward. */
@Entity
@Table(name = "plan")
@DynamicUpdate
public class PlanRow {
    static final String NO_VALID_PLAN = "No search gave a plan that keeps every rule. Tell your administrator.";

    @Id
    UUID id;

    String tenant;
    String centre;
    LocalDate date;
    UUID dayRevision;

    @Nullable
    String idempotencyKey;

    byte[] request;

    /** A digest of the request's own words. */
    @Nullable
    String asked;

    @Enumerated(EnumType.STRING)
    PlanStatus status;

    /** A percentage for each search. */
    byte[] progress;

    Instant requestedAt;
    Instant updatedAt;

    /** When it was last handed to the workers; null while it waits its turn. */
    @Nullable
    Instant dispatchedAt;

    /** The trace of its request, which its events continue. */
    @Nullable
    String trace;

    @Nullable
    Instant publishedAt;

    /** Stays when another plan is published. Empty where the account is not known. */
    @Nullable
    String publishedBy;

    @Nullable
    String failure;

    /** The result's totals again, for lists and comparisons that need no more of it. */
    byte @Nullable [] totals;

    byte @Nullable [] result;

    /** Where the visits were found that the day gives only an address for. */
    byte @Nullable [] foundLocations;

    /** What published plans had taught when it was first dispatched, if its preset goes by that. */
    byte @Nullable [] familiarity;

    /** What the days around it asked of it then. */
    byte @Nullable [] surroundings;

    /** The search of a week that made it, if one did. */
    @Nullable
    UUID weekSearch;

    /** When it was last published with its week. Stays when another plan is published. */
    @Nullable
    Instant publishedWithWeekAt;

    @Enumerated(EnumType.STRING)
    Origin origin;

    @Nullable
    UUID basedOn;

    /** For a plan made by hand, the plan whose matrix it was timed on. */
    @Nullable
    UUID measuredFor;

    /** What its searches plan around, if anything. */
    byte @Nullable [] basis;

    /** See {@link FinishedPlan}. */
    byte @Nullable [] settles;

    PlanRow() {}

    PlanRow(DayKey day, UUID dayRevision, SearchOrder order) {
        this.origin = Origin.SEARCH;
        this.id = UUID.randomUUID();
        this.tenant = day.tenant();
        this.centre = day.centre();
        this.date = day.date();
        this.dayRevision = dayRevision;

        this.request = Json.write(order);
        this.status = PlanStatus.QUEUED;
        this.progress = new byte[order.searches()];
        this.requestedAt = Instant.now();
        this.updatedAt = requestedAt;
    }

    PlanRow requestedWith(@Nullable String key, @Nullable String words, @Nullable String traceParent) {
        idempotencyKey = key;
        asked = words;
        trace = traceParent;
        return this;
    }

    PlanRow startingFrom(StartingPoint start) {
        basedOn = start.follows() == null ? null : start.follows().id();
        basis = start.basis().equals(Basis.NONE) ? null : Json.write(start.basis());
        settles = Json.write(start.settles());
        return this;
    }

    /** A new plan of the same day, which is done. */
    PlanRow byHand(Origin how, Plan plan, StartingPoint start) {
        PlanRow row = new PlanRow(day(), dayRevision, order()).requestedWith(null, null, Traces.current());
        row.settles = Json.write(start.settles());
        row.origin = how;
        row.basedOn = id;
        row.measuredFor = matrixId();
        row.familiarity = familiarity;
        row.surroundings = surroundings;
        row.foundLocations = foundLocations;
        return row.doneWith(plan);
    }

    /** One day's plan from this search of a week. It has no matrix of its own. */
    PlanRow ofWeekDay(WeekBrief.OfDay told, UUID revision, Plan plan) {
        PlanRow row = new PlanRow(new DayKey(tenant, centre, told.date()), revision, order())
                .requestedWith(null, null, trace);
        row.weekSearch = id;
        return row.doneWith(plan);
    }

    private PlanRow doneWith(Plan plan) {
        status = PlanStatus.DONE;
        totals = Json.write(plan.totals());
        result = Json.write(plan);
        return this;
    }

    /** Fails with a 409 problem for a plan that is not done. */
    FinishedPlan finished(Day stored) {
        requireDone();
        return new FinishedPlan(PlanSummary.of(this), located(stored), plan().orElseThrow(), settles());
    }

    Surroundings surroundings() {
        return surroundings == null ? Surroundings.NONE : Json.read(surroundings, Surroundings.class);
    }

    /** The former routes aside, which follow from the reports and may have moved on since. */
    boolean asksTheSameAs(PlanRow other) {
        Basis own = basis();
        Basis theirs = other.basis();
        if (asked != null && asked.equals(other.asked)) {
            return true;
        }
        return origin != Origin.WEEK
                && other.origin != Origin.WEEK
                && order().equals(other.order())
                && Objects.equals(basedOn, other.basedOn)
                && theirs.equals(new Basis(
                        own.now(),
                        own.absent(),
                        own.pins(),
                        theirs.former(),
                        theirs.whereabouts(),
                        theirs.coveredFor()));
    }

    DayKey day() {
        return new DayKey(tenant, centre, date);
    }

    UUID matrixId() {
        return requireNonNullElse(measuredFor, id);
    }

    Basis basis() {
        return basis == null ? Basis.NONE : Json.read(basis, Basis.class);
    }

    Set<String> settles() {
        return settles == null ? Set.of() : Set.of(Json.read(settles, String[].class));
    }

    PlanKey key() {
        return new PlanKey(tenant, id);
    }

    SearchOrder order() {
        return Json.read(request, SearchOrder.class);
    }

    Optional<Plan> plan() {
        return Optional.ofNullable(result).map(json -> Json.read(json, Plan.class));
    }

    /** The stored day as this plan's searches were given it. */
    Day asPlanned(Day stored) {
        Day day = surroundings().applyTo(stored.withPreset(requireNonNullElse(order().preset(), stored.preset())));
        return familiarity == null
                ? day
                : Json.read(familiarity, Familiarity.class).applyTo(day);
    }

    Day located(Day day) {
        return day.withLocations(found());
    }

    Map<Integer, Location> found() {
        return foundLocations == null
                ? Map.of()
                : Json.read(foundLocations, IntakeClient.FoundLocations.class).visits();
    }

    boolean isDoneFor(DayKey key) {
        return day().equals(key) && status == PlanStatus.DONE && origin != Origin.WEEK;
    }

    void requireDone() {
        if (status != PlanStatus.DONE) {
            throw new ProblemException(409, "This plan is " + status + ", not done.");
        }
    }

    void advance(PlanStatus reached) {
        if (reached.compareTo(status) > 0) {
            status = reached;
        }
        updatedAt = Instant.now();
    }

    /** The silence that fails a plan counts from its first dispatch, however long it waited for that. */
    void dispatch() {
        if (dispatchedAt == null) {
            updatedAt = Instant.now();
        }
        dispatchedAt = Instant.now();
    }

    OutboxRow event(Event event) {
        return new OutboxRow(Envelope.of(key(), event, trace));
    }

    void fail(String message) {
        failure = message;
        advance(PlanStatus.FAILED);
    }

    /** Keeps a verified plan if it is the best so far. Ties go by content, so the order of arrival decides nothing. */
    void offer(Plan offered, byte[] plan) {
        int order = -1;
        if (totals != null && basis == null) {
            order = Long.compare(
                    offered.totals().costSeconds(),
                    Json.read(totals, Totals.class).costSeconds());
        } else if (totals != null) {
            Basis around = basis();
            order = Long.compare(Changes.rank(around, offered), Changes.rank(around, plan().orElseThrow()));
        }
        if (order == 0) {
            // Only a search's last slice looks for remedies, and it often finds no better plan than the one before.
            order = Long.compare(remedies(requireNonNull(result)), remedies(plan));
        }
        if (order < 0 || (order == 0 && Arrays.compare(plan, result) < 0)) {
            totals = Json.write(offered.totals());
            result = plan;
        }
    }

    private static long remedies(byte[] plan) {
        return Json.read(plan, Plan.class).unvisited().stream()
                .filter(left -> left.remedy() != null)
                .count();
    }

    /** Says whether the last search is over. */
    boolean noteProgress(int search, double share) {
        byte[] next = progress.clone();
        next[search] = (byte) Math.max(next[search], share >= 1 ? 100 : Math.min(99, (int) (share * 100)));
        progress = next;
        advance(PlanStatus.SOLVING);
        return IntStream.range(0, next.length).allMatch(i -> next[i] == 100);
    }

    /** With the best plan of its searches. */
    void end() {
        if (result == null) {
            fail(NO_VALID_PLAN);
        } else {
            advance(PlanStatus.DONE);
        }
    }
}
