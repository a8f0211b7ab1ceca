package org.homerounds.platform.events;

/** What travels on Kafka about one plan. No event holds a name or an address. */
public sealed interface Event permits DayList, SolveRequest, SolveResult, PlanEnded {
    String topic();

    /** Where among a topic's partitions it goes, counted from its plan's own. */
    default int lane() {
        return 0;
    }
}
