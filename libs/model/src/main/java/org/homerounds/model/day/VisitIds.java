package org.homerounds.model.day;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** Ids for visits that came with none. An id names the same care for the same person, wherever its row stands. */
public final class VisitIds {
    private final LocalDate date;
    private final Set<String> storedPeople;

    private VisitIds(LocalDate date, List<Visit> stored) {
        this.date = date;
        this.storedPeople = stored.stream().map(VisitIds::who).collect(Collectors.toSet());
    }

    /**
     * A row takes the id of the stored visit that it is, or beyond doubt was before an edit. Any other gets one that
     * follows from who and what it is.
     *
     * @param unnamed the ids in the day that are only stand-ins
     * @param stored visits of the day's date
     * @return each stand-in's id
     */
    public static Map<String, String> of(Day day, Set<String> unnamed, List<Visit> stored) {
        VisitIds ids = new VisitIds(day.date(), stored);
        Pairing<Visit> pairing = new Pairing<>(day.visits(), unnamed, stored, Visit::id, ids::content);
        pairing.pair(ids::content);
        pairing.pair(ids::essence);
        BiPredicate<Visit, Visit> sameTimes = (row, old) -> row.windows().equals(old.windows());
        BiPredicate<Visit, Visit> sameWork =
                (row, old) -> row.minutes() == old.minutes() && skills(row).equals(skills(old));
        pairing.pair(VisitIds::leads, sameTimes.and(sameWork).and(ids::isEdit));
        pairing.pair(VisitIds::leads, sameTimes.and(ids::isEdit));
        pairing.pair(VisitIds::leads, ids::isEdit);
        return pairing.ids("v-", ids::essence);
    }

    private boolean isEdit(Visit row, Visit old) {
        boolean otherWork = (row.care().service() == null || old.care().service() == null)
                && !row.skills().isEmpty()
                && !old.skills().isEmpty()
                && Collections.disjoint(skills(row), skills(old));
        return !otherWork && SameCare.of(row, old) && !isNamesake(row, old);
    }

    /** The stored day has the row's person too, and at another place. */
    private boolean isNamesake(Visit row, Visit old) {
        return (row.patient() == null || old.patient() == null)
                && storedPeople.contains(who(row))
                && !SameCare.place(row, old);
    }

    /** A row and the visit that it was share at least one of these. */
    private static List<?> leads(Visit visit) {
        List<Object> leads = new ArrayList<>();
        Spelling address = Spelling.of(visit.address());
        Arrays.asList(Spelling.of(visit.patient()), Spelling.of(visit.name()), address).stream()
                .filter(spelling -> !spelling.isEmpty())
                .forEach(spelling -> leads.add(spelling.sorted()));
        if (visit.location() != null) {
            leads.add(visit.location());
        }
        if (visit.patient() == null && visit.name() == null && !address.isEmpty()) {
            leads.add(address.numbers());
        }
        return leads;
    }

    private static String who(Visit visit) {
        Spelling address = Spelling.of(visit.address());
        Location at = visit.location();
        return String.join(
                "|",
                String.valueOf(Spelling.of(visit.patient()).words()),
                Spelling.of(visit.name()).sorted(),
                address.isEmpty() && at != null ? at.lat() + "," + at.lon() : String.valueOf(address.words()));
    }

    /** Ids are made from this, and they go where a door code must not. Changing it changes every one of them. */
    private String essence(Visit visit) {
        List<String> windows = visit.windows().stream()
                .map(window -> Duration.between(date.atStartOfDay(), window.earliestStart())
                                .toSeconds() + "-"
                        + Duration.between(date.atStartOfDay(), window.latestStart())
                                .toSeconds())
                .sorted()
                .toList();
        return String.join(
                "|",
                who(visit),
                Spelling.of(visit.care().service()).sorted(),
                String.valueOf(skills(visit)),
                String.valueOf(visit.minutes()),
                String.valueOf(windows));
    }

    private String content(Visit visit) {
        return essence(visit)
                + Arrays.asList(
                        visit.care().notes(),
                        visit.location(),
                        visit.priority(),
                        visit.preferredLatestStart(),
                        visit.penalty(),
                        visit.load());
    }

    private static List<String> skills(Visit visit) {
        return visit.skills().stream()
                .map(skill -> Spelling.of(skill).sorted())
                .sorted()
                .toList();
    }
}
