package org.homerounds.engine;

import org.homerounds.engine.core.Times;

/** Refuses numbers that the search's arithmetic cannot carry. */
final class Bounds {
    private Bounds() {}

    static void time(String name, int value) {
        within(name, value, -Times.LIMIT, Times.LIMIT);
    }

    static void amount(String name, int value) {
        within(name, value, 0, Integer.MAX_VALUE);
    }

    static void rate(String name, double value) {
        if (!(value >= 0 && value <= 10_000)) {
            throw new IllegalArgumentException(name + " is " + value + " but must be from 0 to 10000");
        }
    }

    static void within(String name, long value, long least, long most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(name + " is " + value + " but must be from " + least + " to " + most);
        }
    }
}
