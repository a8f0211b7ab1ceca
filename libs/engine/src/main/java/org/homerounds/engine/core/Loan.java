package org.homerounds.engine.core;

/** Visits that one {@link Route} may borrow from another: by how many it takes, the last, and its earliest departures. */
public final class Loan {
    final int[] last;
    final int[] pending;
    final int[] rested;

    public Loan(int longest) {
        last = new int[longest + 1];
        pending = new int[longest + 1];
        rested = new int[longest + 1];
    }
}
