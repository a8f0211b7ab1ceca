package org.homerounds.intake.fhir;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.intake.figures.Outcomes;
import org.homerounds.platform.problems.ProblemException;
import org.jspecify.annotations.Nullable;

/** Reads the query of a search. What it does not know it refuses, since passing over a filter would give other people's visits. */
final class VisitSearch {

    /** Names where the page before ended, so that a visit which comes or goes meanwhile moves no other. */
    static final String AFTER = "_after";

    private static final int USUAL_COUNT = 100;
    private static final int MOST_COUNT = 500;

    private final Visits.Kind kind;
    private final Persons patients;
    private final ZoneId zone;
    private final List<Outcomes.Interval> within = new ArrayList<>();
    private @Nullable Set<String> persons;
    private @Nullable String after;
    private int count = USUAL_COUNT;

    private VisitSearch(Visits.Kind kind, Persons patients, ZoneId zone) {
        this.kind = kind;
        this.patients = patients;
        this.zone = zone;
    }

    /** Its limit is one more than the page holds. */
    static Outcomes.Search read(Map<String, List<String>> query, Visits.Kind kind, Persons patients, ZoneId zone) {
        VisitSearch search = new VisitSearch(kind, patients, zone);
        try {
            query.forEach((name, values) -> values.forEach(value -> search.add(name, value)));
        } catch (Refusal refusal) {
            throw new ProblemException(400, "The parameter " + refusal.element + " " + refusal.reason + ".");
        }
        return new Outcomes.Search(kind.date, search.within, search.persons, search.after, search.count + 1);
    }

    private void add(String name, String value) {
        if (value.contains("\0")) {
            throw new Refusal(name, "must not hold the character 0");
        }
        switch (name) {
            case "date" -> within.add(interval(kind.date, name, value));
            case "_lastUpdated" -> within.add(interval(Outcomes.Moment.UPDATED, name, value));
            case "patient", "patient:Patient" ->
                narrow(Stream.of(value.split(",")).map(patients::referredTo));
            case "patient.identifier", "patient:identifier" ->
                narrow(Stream.of(value.split(",")).flatMap(patients::identifiedBy));
            case "_count" -> {
                if (!value.matches("[1-9][0-9]{0,8}")) {
                    throw new Refusal(name, "must be a whole number from 1");
                }
                count = Math.min(MOST_COUNT, Integer.parseInt(value));
            }
            case AFTER -> after = value;
            case "_format", "_pretty" -> {}
            default -> throw new Refusal(name, "is not supported; search by date, patient or _lastUpdated");
        }
    }

    private void narrow(Stream<String> named) {
        Set<String> before = persons;
        persons = named.filter(id -> before == null || before.contains(id)).collect(Collectors.toSet());
    }

    private Outcomes.Interval interval(Outcomes.Moment of, String name, String value) {
        boolean prefixed = value.matches("[a-z]{2}.*");
        // An offset's plus that was not escaped arrives as a space.
        Moments given = Moments.of(value.substring(prefixed ? 2 : 0).replace(' ', '+'), zone, name);
        Instant from = given.from().toInstant();
        Instant before = given.before().toInstant();
        return switch (prefixed ? value.substring(0, 2) : "eq") {
            case "eq" -> new Outcomes.Interval(of, from, before);
            case "ge" -> new Outcomes.Interval(of, from, null);
            case "gt" -> new Outcomes.Interval(of, before, null);
            case "le" -> new Outcomes.Interval(of, null, before);
            case "lt" -> new Outcomes.Interval(of, null, from);
            default -> throw new Refusal(name, "takes the prefixes eq, ge, gt, le and lt");
        };
    }
}
