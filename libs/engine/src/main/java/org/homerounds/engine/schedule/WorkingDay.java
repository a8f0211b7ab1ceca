package org.homerounds.engine.schedule;

/**
 * A route's span in the timetable that a search counts, with the departure as late as its {@link Slack} allows.
 *
 * @param work from its start to its end, less breaks
 */
public record WorkingDay(int start, int end, int work) {
    /** For a settled route with visits. */
    public static WorkingDay of(Rounds rounds, int caregiver) {
        int start = Slack.departure(rounds, caregiver);
        int end = rounds.start(rounds.rules.destination(caregiver));
        return new WorkingDay(start, end, (int) (rounds.busy(caregiver) + Slack.waiting(rounds, caregiver)));
    }
}
