package org.homerounds.platform.events;

/** What travels on Kafka about one plan. No event holds a name or an address. */
public sealed interface Event permits DayList, SolveRequest, SolveResult, PlanEnded, PlanErased {
    String topic();

    /** Chooses its partition, modulo their number. A plan's events keep their order unless they say otherwise. */
    default int lane(PlanKey key) {
        return key.id().hashCode();
    }
}
