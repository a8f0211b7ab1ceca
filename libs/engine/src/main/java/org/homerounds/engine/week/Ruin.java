package org.homerounds.engine.week;

/** A way of taking part of a week apart, around one visit that is due and that somebody may make. */
interface Ruin {
    /** False if nothing came of it, or nothing that could keep the rules. */
    boolean apply(DayDraft draft, int seed);
}
