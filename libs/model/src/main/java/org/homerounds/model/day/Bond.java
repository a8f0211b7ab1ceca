package org.homerounds.model.day;

/** A tie between two visits that says nothing of their times. */
public enum Bond {
    /** If both are made, one caregiver makes them. */
    SAME_CAREGIVER("sameCaregiverAs"),
    /** If both are made, two caregivers make them. */
    OTHER_CAREGIVER("otherCaregiverThan"),
    BOTH_OR_NEITHER("bothOrNeither");

    private final String field;

    Bond(String field) {
        this.field = field;
    }

    /** The field of a visit that names the other one. */
    public String field() {
        return field;
    }
}
