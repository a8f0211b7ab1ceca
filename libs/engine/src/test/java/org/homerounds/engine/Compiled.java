package org.homerounds.engine;

import org.homerounds.engine.schedule.Rules;

/** Lets the tests of internal packages state their problems by the API. */
public final class Compiled {
    private Compiled() {}

    public static Rules rules(Problem problem) {
        return new Rules(problem, Instances.of(problem));
    }
}
