package org.homerounds.engine.schedule;

/**
 * A route's span in the timetable that a search counts, with the departure as late as its {@link Slack} allows.
 *
 * @param work from its start to its end, less breaks and time off
 */
public record WorkingDay(int start, int end, int work) {
    /** For a settled route with visits. */
    public static WorkingDay of(Rounds rounds, int caregiver) {
        int end = rounds.start(rounds.rules.destination(caregiver));
        if (rounds.rules.breaks[caregiver].needTimetable()) {
            TimedRoute route = SlackTimes.of(rounds, caregiver);
            int[] starts = route.starts();
            return new WorkingDay(starts[0], Math.max(end, starts[starts.length - 1]), (int)
                    (rounds.busy(caregiver) + Math.max(0, route.waited(rounds.rules))));
        }
        int start = Slack.departure(rounds, caregiver);
        return new WorkingDay(start, end, (int) (rounds.busy(caregiver) + Slack.waiting(rounds, caregiver)));
    }
}
