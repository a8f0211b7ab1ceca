package org.homerounds.engine.schedule;

import java.util.function.Consumer;

/** An allowance of work, counted in stops that are timed, so that where it runs out does not depend on the machine. */
public final class Effort {
    private long left;

    public Effort(long stops) {
        left = stops;
    }

    /** Lets a task spend up to one of so many equal shares of what is left. */
    void share(int shares, Consumer<Effort> task) {
        long given = left / shares;
        Effort own = new Effort(given);
        task.accept(own);
        left -= given - own.left;
    }

    public boolean isSpent() {
        return left <= 0;
    }

    /** False if it was spent already. */
    public boolean spend(int stops) {
        boolean affordable = !isSpent();
        left -= stops;
        return affordable;
    }
}
