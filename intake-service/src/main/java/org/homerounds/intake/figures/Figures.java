package org.homerounds.intake.figures;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.figures.Tallies.Kind;
import org.homerounds.intake.figures.TallyStore.Grouping;
import org.homerounds.intake.http.Codes;
import org.homerounds.intake.registers.CaregiverEntry;
import org.homerounds.intake.registers.Entry;
import org.homerounds.intake.registers.Register;
import org.homerounds.intake.registers.Registers;
import org.homerounds.intake.registers.Service;
import org.jspecify.annotations.Nullable;

/** Adds up what is counted of a span's days, and names its lines from the registers. It blocks. */
@Singleton
class Figures {

    private static final int PATIENTS_IN_A_PAGE = 500;
    private static final int SECONDS_IN_AN_HOUR = 3600;

    /** What totals are told apart by. */
    enum By {
        CENTRE,
        DATE,
        CAREGIVER,
        SERVICE,
        VEHICLE;

        @Override
        public String toString() {
            return Codes.of(this);
        }
    }

    /**
     * Whole centres' patients.
     *
     * @param nextAfter the last of these centres, if there are more
     */
    record Patients(List<Line> items, @Nullable String nextAfter) {}

    private final Sql sql;
    private final TallyStore tallies;
    private final Outcomes outcomes;
    private final Registers registers;

    Figures(Sql sql, TallyStore tallies, Outcomes outcomes, Registers registers) {
        this.sql = sql;
        this.tallies = tallies;
        this.outcomes = outcomes;
        this.registers = registers;
    }

    List<Line> totals(Span span, By by) {
        return switch (by) {
            case CENTRE -> {
                Map<String, String> names = names(Register.CENTRES, span);
                yield tallies.sums(span, Kind.CENTRE, null, Grouping.CENTRE).stream()
                        .map(sum -> new Line(
                                sum.centre(), sum.centre(), names.get(sum.centre()), Measure.named(sum.counts())))
                        .toList();
            }
            case DATE -> lines(span, Kind.CENTRE, Grouping.DATE);
            case CAREGIVER -> withContracts(span, lines(span, Kind.CAREGIVER, Grouping.CENTRE_AND_KEY));
            case SERVICE -> lines(span, Kind.SERVICE, Grouping.KEY);
            case VEHICLE -> lines(span, Kind.VEHICLE, Grouping.CENTRE_AND_KEY);
        };
    }

    private List<Line> lines(Span span, Kind kind, Grouping grouping) {
        return tallies.sums(span, kind, null, grouping).stream()
                .map(sum -> new Line(
                        sum.centre().isEmpty() ? null : sum.centre(),
                        sum.key(),
                        sum.name(),
                        Measure.named(sum.counts())))
                .toList();
    }

    /** One who has a contract is listed even if they did no work. */
    private List<Line> withContracts(Span span, List<Line> worked) {
        Set<Line> lines = new TreeSet<>(Comparator.comparing((Line line) -> requireNonNull(line.centre()))
                .thenComparing(Line::id));
        Map<List<String>, Line> found = new HashMap<>();
        worked.forEach(line -> found.put(List.of(requireNonNull(line.centre()), line.id()), line));
        for (Map.Entry<String, CaregiverEntry> employed : caregivers(span)) {
            CaregiverEntry entry = employed.getValue();
            Line line = found.get(List.of(employed.getKey(), entry.id()));
            Double weekly = entry.contract() == null ? null : entry.contract().weeklyHours();
            if (line != null || (weekly != null && !entry.retired())) {
                Map<String, Long> figures = new LinkedHashMap<>(line == null ? Map.of() : line.figures());
                if (weekly != null) {
                    figures.put(Line.CONTRACT, Math.round(weekly * SECONDS_IN_AN_HOUR * span.days() / 7));
                }
                String name = entry.name() == null && line != null ? line.name() : entry.name();
                lines.add(new Line(employed.getKey(), entry.id(), name, figures));
            }
        }
        lines.addAll(worked);
        return List.copyOf(lines);
    }

    /** Each with their centre. */
    private List<Map.Entry<String, CaregiverEntry>> caregivers(Span span) {
        Where where = span.inCentres().and("register = ?", Register.CAREGIVERS.name());
        return sql.list(
                span.tenant(),
                "select centre, document from register_entry" + where,
                row -> Map.entry(row.getString(1), Json.read(row.getBytes(2), CaregiverEntry.class)),
                where.values());
    }

    /** @param after the centre that the page before ended with */
    Patients patients(Span span, String after) {
        Iterator<String> centres = registers.all(Register.CENTRES.of(span.tenant())).stream()
                .map(Entry::id)
                .filter(centre -> span.holds(centre) && centre.compareTo(after) > 0)
                .sorted()
                .iterator();
        List<Line> lines = new ArrayList<>();
        String last = null;
        while (centres.hasNext() && lines.size() < PATIENTS_IN_A_PAGE) {
            last = centres.next();
            Where due = span.ofCentre(last).where().and("measures & ? <> 0", Measure.DUE.bit());
            outcomes.list(span.tenant(), due, 0, Integer.MAX_VALUE).stream()
                    .collect(Collectors.groupingBy(VisitOutcome::person, TreeMap::new, Collectors.toList()))
                    .values()
                    .forEach(visits -> lines.add(Continuity.of(visits)));
        }
        return new Patients(lines, centres.hasNext() ? last : null);
    }

    /** The first, with no id, is of all care and everyone. */
    List<Gaps> gapsBySkill(Span span) {
        Map<String, String> names = names(Register.SKILLS, span);
        return tallies.sums(span, Kind.SKILL, null, Grouping.KEY).stream()
                .map(sum -> Gaps.of(sum.key(), names.get(sum.key()), sum.counts()))
                .toList();
    }

    /** @param skill empty for all care and everyone */
    List<Gaps> gapsByCentre(Span span, String skill) {
        Map<String, String> names = names(Register.CENTRES, span);
        return tallies.sums(span, Kind.SKILL, skill, Grouping.CENTRE).stream()
                .map(sum -> Gaps.of(sum.centre(), names.get(sum.centre()), sum.counts()))
                .toList();
    }

    List<Length> lengths(Span span) {
        List<Service> catalogue = registers.all(Register.SERVICES.of(span.tenant()));
        return tallies.sums(span, Kind.LENGTH, null, Grouping.KEY).stream()
                .map(sum -> Length.of(sum, catalogue))
                .toList();
    }

    private Map<String, String> names(Register<?> register, Span span) {
        return registers.all(register.of(span.tenant())).stream()
                .collect(Collectors.toMap(Entry::id, entry -> requireNonNullElse(entry.name(), entry.id())));
    }
}
