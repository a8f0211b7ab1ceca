package org.homerounds.engine.cost;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Due;

/** A route's end past the caregiver's due time. */
public final class Overtime {
    private final Due[] due;

    public Overtime(List<Caregiver> caregivers) {
        due = caregivers.stream()
                .map(caregiver -> requireNonNullElse(caregiver.overtime(), Lateness.NEVER_DUE))
                .toArray(Due[]::new);
    }

    public Due due(int caregiver) {
        return due[caregiver];
    }

    public long cost(int caregiver, int finish) {
        return due[caregiver].cost(finish);
    }
}
