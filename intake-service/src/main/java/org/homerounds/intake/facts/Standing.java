package org.homerounds.intake.facts;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.model.change.ReplanRequest;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * The absences and pins that stand for a new plan. A request takes a fact back by naming it, or by leaving it out of a
 * list that replaces its base plan's. So none is lost by a request that did not know of it.
 */
final class Standing {
    private final Set<String> settles = new TreeSet<>();
    private final List<String> absent = new ArrayList<>();
    private final List<Pin> pins = new ArrayList<>();
    private final int statedPins;

    Standing(DayState state, Day day, @Nullable FinishedPlan base, Wanted wanted) {
        Set<String> caregivers = day.caregivers().stream().map(Caregiver::id).collect(Collectors.toSet());
        Set<String> visits = day.visits().stream().map(Visit::id).collect(Collectors.toSet());
        ReplanRequest stated = wanted.replanning();
        // The facts say what still stands of a published plan's own.
        Plan unpublished = base == null || base.summary().publishedAt() != null ? null : base.plan();
        if (base != null) {
            settles.addAll(base.settles());
        }
        takeBack(state.facts(), base, wanted);
        Facts facts = state.facts().without(settles);

        absent.addAll(requireNonNullElse(stated.absent(), List.of()));
        Stream.concat(
                        unpublished == null || stated.absent() != null ? Stream.empty() : unpublished.absent().stream(),
                        facts.absences().stream().map(Facts.Absence::caregiver))
                .filter(id -> caregivers.contains(id) && !wanted.back().contains(id) && !absent.contains(id))
                .forEachOrdered(absent::add);

        pins.addAll(requireNonNullElse(stated.pins(), List.of()));
        statedPins = pins.size();
        Set<String> decided = new HashSet<>(wanted.unpin());
        decided.addAll(stated.missed());
        pins.forEach(pin -> decided.add(pin.visit()));
        Stream.concat(
                        facts.pins().stream().map(Facts.Pinned::pin),
                        unpublished == null || stated.pins() != null ? Stream.empty() : unpublished.pins().stream())
                .filter(pin -> visits.contains(pin.visit()) && caregivers.contains(pin.caregiver()))
                .forEachOrdered(pin -> {
                    if (decided.add(pin.visit())) {
                        pins.add(pin);
                    }
                });
    }

    private void takeBack(Facts facts, @Nullable FinishedPlan base, Wanted wanted) {
        ReplanRequest stated = wanted.replanning();
        for (Facts.Absence absence : facts.absences()) {
            String caregiver = absence.caregiver();
            boolean known = base != null && base.plan().absent().contains(caregiver);
            if (wanted.back().contains(caregiver)
                    || (known && stated.absent() != null && !stated.absent().contains(caregiver))) {
                settles.add(absence.id());
            }
        }
        for (Facts.Pinned pinned : facts.pins()) {
            Pin pin = pinned.pin();
            boolean known = base != null && base.plan().pins().contains(pin);
            if (wanted.unpin().contains(pin.visit())
                    || stated.missed().contains(pin.visit())
                    || (known && stated.pins() != null && !stated.pins().contains(pin))) {
                settles.add(pinned.id());
            }
        }
    }

    void settle(String id) {
        settles.add(id);
    }

    Set<String> settles() {
        return settles;
    }

    List<String> absent() {
        return absent;
    }

    /** Those that the request states come first, in its order. */
    List<Pin> pins() {
        return pins;
    }

    int statedPins() {
        return statedPins;
    }
}
