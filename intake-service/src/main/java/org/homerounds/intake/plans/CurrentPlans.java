package org.homerounds.intake.plans;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.homerounds.intake.days.RecentDays;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.weeks.Span;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.PlanStatus;
import org.homerounds.model.week.WeekPlan;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.storage.Database;
import org.jspecify.annotations.Nullable;

/** Finds, among the plans of several days, those that count. Every call blocks. */
@Singleton
public class CurrentPlans {
    private static final String OF_SPAN = "tenant = :tenant and centre = :centre and date between :first and :last";

    private final Database database;
    private final RecentDays recent;

    /**
     * Of one date's searches and edits.
     *
     * @param newest of those that are done
     * @param pending the newest of all, if it has not ended
     */
    public record Choice(
            @Nullable PlanSummary published,
            @Nullable PlanSummary newest,
            @Nullable PlanSummary pending) {
        public static final Choice NONE = new Choice(null, null, null);

        /** What a planner is working on: the newest, unless another was published since. */
        public @Nullable PlanSummary shown() {
            return published != null
                            && (newest == null || !newest.updatedAt().isAfter(requireNonNull(published.publishedAt())))
                    ? published
                    : newest;
        }

        /** What other days must reckon with. */
        public @Nullable PlanSummary counting() {
            return published != null ? published : newest;
        }

        private Choice with(PlanSummary later) {
            if (later.origin() == Origin.IMPORT) {
                return later.publishedAt() == null ? this : new Choice(later, newest, pending);
            }
            return new Choice(
                    later.publishedAt() == null ? published : later,
                    later.status() == PlanStatus.DONE ? later : newest,
                    later.status().hasEnded() ? null : later);
        }
    }

    /** A plan that a week's search made, or that was published with its week. */
    public record OfWeek(UUID id, LocalDate date, @Nullable Instant publishedWithWeekAt) {}

    CurrentPlans(Database database, RecentDays recent) {
        this.database = database;
        this.recent = recent;
    }

    /** By date, for the dates that have any. */
    public Map<LocalDate, Choice> of(Span span) {
        String query = "select " + PlanSummary.Header.COLUMNS + " from PlanRow where " + OF_SPAN
                + " and origin <> WEEK order by requestedAt, id";
        Map<LocalDate, Choice> choices = new TreeMap<>();
        database.await(
                        span.tenant(),
                        session -> span.bind(session.createSelectionQuery(query, PlanSummary.Header.class))
                                .getResultList())
                .forEach(header -> choices.put(
                        header.date(),
                        choices.getOrDefault(header.date(), Choice.NONE).with(header.summary())));
        return choices;
    }

    public Map<LocalDate, Plan> plans(Span span, Function<Choice, @Nullable PlanSummary> which) {
        Map<LocalDate, Plan> plans = new TreeMap<>();
        of(span).forEach((date, choice) -> Optional.ofNullable(which.apply(choice))
                .flatMap(summary -> row(span.tenant(), summary.id()))
                .flatMap(PlanRow::plan)
                .ifPresent(plan -> plans.put(date, plan)));
        return plans;
    }

    /** Empty if it has been erased since. */
    public Optional<FinishedPlan> finished(String tenant, PlanSummary summary) {
        return row(tenant, summary.id()).map(row -> row.finished(recent.day(tenant, row.dayRevision)));
    }

    /**
     * In order of date, the plan that was last published with its week.
     *
     * @param orSearched the dates on which, failing that, the newest plan of a week's search will do
     */
    public List<WeekPlan.DayPlan> ofWeeks(Span span, Predicate<LocalDate> orSearched) {
        String query = "select id, date, publishedWithWeekAt from PlanRow where " + OF_SPAN
                + " and (publishedWithWeekAt is not null or weekSearch is not null) order by publishedWithWeekAt nulls first, requestedAt";
        Map<LocalDate, UUID> last = new TreeMap<>();
        database
                .await(
                        span.tenant(),
                        session -> span.bind(session.createSelectionQuery(query, OfWeek.class))
                                .getResultList())
                .stream()
                .filter(plan -> plan.publishedWithWeekAt() != null || orSearched.test(plan.date()))
                .forEach(plan -> last.put(plan.date(), plan.id()));
        return last.values().stream()
                .flatMap(id -> row(span.tenant(), id).stream())
                .map(row -> new WeekPlan.DayPlan(row.date, row.plan().orElseThrow()))
                .toList();
    }

    private Optional<PlanRow> row(String tenant, UUID id) {
        return Optional.ofNullable(database.await(
                tenant,
                session -> PlanStore.select(session, new PlanKey(tenant, id)).getSingleResultOrNull()));
    }
}
