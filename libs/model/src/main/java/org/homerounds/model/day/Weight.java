package org.homerounds.model.day;

/** One of the {@link Weights}, with its value where nothing says otherwise. Costs are in minutes of travel. */
public enum Weight {
    /** Each minute at work that goes to no travel, visit or break. */
    WAITING_MINUTE("waitingMinute", 0, 10),
    /** Each minute that a visit starts past its preferred latest start, or within the margin. */
    LATE_MINUTE("lateMinute", 2, 100),
    /** How long before its last moment a visit should start. */
    MARGIN_MINUTES("marginMinutes", 0, 120),
    OVERTIME_MINUTE("overtimeMinute", 2, 100),
    UNMET_WISH("unmetWish", 20, 1000),
    /** A visit by a stranger, where the patient knows someone. */
    UNFAMILIAR_CAREGIVER("unfamiliarCaregiver", 0, 1000),
    /** What each caregiver's busy time squared, over their hours, is multiplied by. */
    UNEVEN_LOAD("unevenLoad", 0, 10),
    /** A visit by none of its usual caregivers. */
    UNUSUAL_CAREGIVER("unusualCaregiver", 15, 1000),
    /** Each minute before or after a usual start, beyond the leeway. */
    MINUTE_FROM_USUAL_START("minuteFromUsualStart", 0.25, 100),
    USUAL_LEEWAY_MINUTES("usualLeewayMinutes", 10, 240),
    /** How much of its penalty a visit that can wait is worth. */
    CAN_WAIT_SHARE("canWaitShare", 0.1, 1),
    /** In replanning, a visit that changes hands. This and the next steer the search, and are no part of a plan's cost. */
    HANDOVER("handover", 100, 1000),
    /** In replanning, each minute that a visit moves, beyond the leeway. */
    MOVED_MINUTE("movedMinute", 0.2, 100),
    MOVE_LEEWAY_MINUTES("moveLeewayMinutes", 10, 240);

    private final String field;
    private final double standard;
    private final double most;

    Weight(String field, double standard, double most) {
        this.field = field;
        this.standard = standard;
        this.most = most;
    }

    double standard() {
        return standard;
    }

    public double least() {
        return 0;
    }

    public double most() {
        return most;
    }

    /** Its name in documents. */
    @Override
    public String toString() {
        return field;
    }
}
