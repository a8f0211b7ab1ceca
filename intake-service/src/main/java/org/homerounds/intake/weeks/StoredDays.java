package org.homerounds.intake.weeks;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.homerounds.intake.days.DayLists;
import org.homerounds.intake.plans.DayStates;
import org.homerounds.intake.plans.Snapshot;
import org.homerounds.intake.registers.Caseload;
import org.homerounds.intake.registers.CentreEntry;
import org.homerounds.intake.registers.Placements;
import org.homerounds.intake.registers.Registers;
import org.homerounds.intake.registers.UsualDays;
import org.homerounds.platform.problems.ProblemException;

/** Days of a centre as they were read, with its registers. */
final class StoredDays {
    final Caseload caseload;
    final Placements placements;

    /** By date, those that have a list. */
    final Map<LocalDate, Snapshot> snapshots;

    private final Set<LocalDate> filled;

    /** Reads them. Every call blocks. */
    @Singleton
    static class Reader {
        private final Registers registers;
        private final UsualDays usual;
        private final DayLists lists;
        private final DayStates states;

        Reader(Registers registers, UsualDays usual, DayLists lists, DayStates states) {
            this.registers = registers;
            this.usual = usual;
            this.lists = lists;
            this.states = states;
        }

        StoredDays read(Span span) {
            return of(span, span.days().stream().map(states::read).toList());
        }

        /** Decides again if one of them moves on before the change is committed. */
        <T> T change(Span span, Function<StoredDays, T> decideAndCommit) {
            return states.changeAll(span.days(), snapshots -> decideAndCommit.apply(of(span, snapshots)));
        }

        private StoredDays of(Span span, List<Snapshot> read) {
            CentreEntry centre = registers.centre(span.tenant(), span.centre());
            Map<LocalDate, Snapshot> snapshots = new TreeMap<>();
            read.stream()
                    .filter(Snapshot::exists)
                    .forEach(snapshot -> snapshots.put(snapshot.key().date(), snapshot));
            return new StoredDays(
                    usual.caseload(span.tenant(), centre),
                    usual.placements(span.tenant(), centre, span.first(), span.last()),
                    snapshots,
                    snapshots.keySet().stream()
                            .filter(date -> lists.isFilled(span.day(date)))
                            .collect(Collectors.toSet()));
        }
    }

    private StoredDays(
            Caseload caseload, Placements placements, Map<LocalDate, Snapshot> snapshots, Set<LocalDate> filled) {
        this.caseload = caseload;
        this.placements = placements;
        this.snapshots = snapshots;
        this.filled = filled;
    }

    Snapshot on(LocalDate date) {
        return Optional.ofNullable(snapshots.get(date)).orElseThrow(() -> ProblemException.notFound("day"));
    }

    MovableDates movableWithin(Span span) {
        return new MovableDates(
                caseload,
                placements,
                filled.stream().filter(span::covers).collect(Collectors.toMap(date -> date, date -> on(date).state())));
    }
}
