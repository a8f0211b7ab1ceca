package org.homerounds.engine.week;

import org.homerounds.engine.schedule.Rounds;

/** Takes all of one caregiver's visits from a patient, and makes room for them with caregivers whom the patient knows. */
final class Farewell implements Ruin {
    private final Pending pending;

    Farewell(Pending pending) {
        this.pending = pending;
    }

    @Override
    public boolean apply(DayDraft draft, int seed) {
        if (!draft.isMade(seed)) {
            return false;
        }
        Fabric fabric = pending.fabric;
        int patient = fabric.patient[draft.day][seed];
        int leaving = fabric.caregiver[draft.day][draft.rounds.owner(seed)];
        int length = 1 + pending.rng.below(2);
        int room = pending.rng.below(3);
        for (DayDraft other : pending.week.days) {
            for (int visit : fabric.visitsOfPatient[other.day][patient]) {
                if (other.isMade(visit) && fabric.caregiver[other.day][other.rounds.owner(visit)] == leaving) {
                    int time = other.rounds.start(visit);
                    int known = pending.otherCaregiver(other, visit, time, true);
                    pending.cutAround(other, visit, length);
                    if (known != Rounds.NOBODY) {
                        pending.cutAt(other, known, time, room);
                    }
                }
            }
        }
        return true;
    }
}
