package org.homerounds.model.plan;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the verifier holds against a plan. The message names caregivers and visits by id. */
public record BrokenRule(
        Rule rule, @Nullable String caregiver, @Nullable String visit, String message) {
    /** {@link #toString} gives the stable code. */
    public enum Rule {
        SKILLS,
        /** The caregiver is refused, or not among the allowed. */
        NOT_ALLOWED,
        WINDOW,
        SHIFT,
        BREAK,
        MAX_VISITS,
        MAX_WORK,
        MAX_WAITING,
        CAPACITY,
        NO_ROAD,
        /** There is too little time for the way. */
        TRAVEL,
        TOGETHER,
        AFTER,
        SAME_CAREGIVER,
        OTHER_CAREGIVER,
        BOTH_OR_NEITHER,
        /** Two visits at one patient at once. */
        OVERLAP,
        ABSENT,
        PIN,
        /** A kept stop is changed, or a new one lies in the past. */
        PAST,
        /** The plan contradicts itself or its day's lists. */
        FORM;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
