package org.homerounds.intake.diaries;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.sheets.Diary;
import org.jspecify.annotations.Nullable;

/** What published days promise each caregiver and patient, less what has been cancelled or lost to an absence since. */
final class Diaries {
    private static final Comparator<Diary.Entry> BY_TIME =
            Comparator.comparing(Diary.Entry::start, Comparator.nullsLast(OffsetDateTime.timeLineOrder()));

    private final List<LocalDate> dates;
    private final Map<LocalDate, DayState> published = new HashMap<>();

    /** The id of a visit with no patient may be another person's on another day, so name and address tell who it is. */
    private record Person(
            @Nullable String id,
            @Nullable String name,
            @Nullable String address) {}

    /** One person's entries, as they are gathered. */
    private record Draft(String id, String name, Map<LocalDate, List<Diary.Entry>> visits) {
        Draft(String id, @Nullable String name) {
            this(id, requireNonNullElse(name, id), new HashMap<>());
        }

        List<Diary.Entry> on(LocalDate date) {
            return visits.computeIfAbsent(date, unseen -> new ArrayList<>());
        }
    }

    /** @param days those of the dates that have a published plan */
    Diaries(List<LocalDate> dates, List<DayState> days) {
        this.dates = dates;
        days.forEach(day -> published.put(day.list().date(), day));
    }

    List<Diary> ofCaregivers() {
        Map<String, Draft> drafts = new HashMap<>();
        published.forEach((date, day) -> {
            day.list().caregivers().forEach(one -> drafts.putIfAbsent(one.id(), new Draft(one.id(), one.name())));
            for (Visit visit : day.list().visits()) {
                standing(day, visit).ifPresent(booking -> {
                    Caregiver caregiver = caregiverOf(day, booking);
                    String name = requireNonNullElse(visit.name(), requireNonNullElse(visit.patient(), visit.id()));
                    drafts.computeIfAbsent(caregiver.id(), id -> new Draft(id, caregiver.name()))
                            .on(date)
                            .add(entry(visit, name, visit.address(), booking.stop()));
                });
            }
        });
        return inOrder(drafts, draft -> diary(draft, day -> planOf(day).routeOf(draft.id())));
    }

    /** @param only the id of one patient, or null for all */
    List<Diary> ofPatients(@Nullable String only) {
        Map<Person, Draft> drafts = new HashMap<>();
        published.forEach((date, day) -> {
            for (Visit visit : day.list().visits()) {
                if (only == null || only.equals(visit.patient())) {
                    String id = requireNonNullElse(visit.patient(), visit.id());
                    drafts.computeIfAbsent(personOf(visit, date), unseen -> new Draft(id, visit.name()))
                            .on(date)
                            .add(patientsEntry(day, visit));
                }
            }
        });
        return inOrder(drafts, draft -> diary(draft, day -> Optional.empty()));
    }

    private static Person personOf(Visit visit, LocalDate date) {
        if (visit.patient() != null) {
            return new Person(visit.patient(), null, null);
        }
        boolean known = visit.name() != null && visit.address() != null;
        return new Person(null, known ? visit.name() : date + " " + visit.id(), visit.address());
    }

    private static Diary.Entry patientsEntry(DayState day, Visit visit) {
        return standing(day, visit)
                .map(booking -> entry(
                        visit,
                        requireNonNullElse(caregiverOf(day, booking).name(), booking.caregiver()),
                        null,
                        booking.stop()))
                .orElseGet(() -> new Diary.Entry(visit.id(), null, visit.care().service(), null, null, null));
    }

    private Diary diary(Draft draft, Function<DayState, Optional<Route>> round) {
        List<Diary.Page> pages = new ArrayList<>();
        for (LocalDate date : dates) {
            List<Diary.Entry> visits = draft.on(date).stream().sorted(BY_TIME).toList();
            Optional<List<Stop>> stops = Optional.ofNullable(published.get(date))
                    .filter(day -> !visits.isEmpty())
                    .flatMap(round)
                    .map(Route::stops);
            pages.add(new Diary.Page(
                    date,
                    published.containsKey(date),
                    stops.map(all -> all.get(0).start()).orElse(null),
                    stops.map(all -> all.get(all.size() - 1).end()).orElse(null),
                    visits));
        }
        return new Diary(draft.id(), draft.name(), pages);
    }

    /** Where the published plan has this very care, if somebody is still going to it. */
    private static Optional<FinishedPlan.Booking> standing(DayState day, Visit visit) {
        return planOf(day)
                .visit(visit.id())
                .flatMap(day::listed)
                .flatMap(same -> day.booking(visit.id()))
                .filter(booking -> !day.isUncovered(booking));
    }

    private static Diary.Entry entry(Visit visit, String name, @Nullable String address, Stop stop) {
        return new Diary.Entry(visit.id(), name, visit.care().service(), address, stop.start(), stop.end());
    }

    private static Caregiver caregiverOf(DayState day, FinishedPlan.Booking booking) {
        return planOf(day).day().caregiver(booking.caregiver());
    }

    private static FinishedPlan planOf(DayState day) {
        return requireNonNull(day.published());
    }

    private static List<Diary> inOrder(Map<?, Draft> drafts, Function<Draft, Diary> finish) {
        return drafts.values().stream()
                .map(finish)
                .sorted(Comparator.comparing(Diary::name, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(Diary::id))
                .toList();
    }
}
