package org.homerounds.engine.rich;

import java.util.function.LongToDoubleFunction;

/** A way of annealing a plan with rich rules for a short while, on all threads. */
interface Steps {
    /**
     * Moves {@code current} on, spends the budget, and keeps {@code best} the cheapest plan met.
     *
     * @param heat from the iterations that a thread has run in this step, to its temperature
     */
    void take(RichPlan current, RichPlan best, LongToDoubleFunction heat);
}
