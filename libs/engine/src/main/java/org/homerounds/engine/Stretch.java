package org.homerounds.engine;

import org.homerounds.engine.core.Times;

/**
 * A limit on work without a rest. It counts from when a route starts, and anew after each rest and time off.
 *
 * @param most the longest time on end
 * @param rest how long a break must last to be a rest
 * @param worked how much of it one who is under way has behind them at their start
 */
public record Stretch(int most, int rest, int worked) {
    public Stretch {
        Bounds.within("The longest stretch of work", most, 1, Times.LIMIT);
        Bounds.within("The length of a rest", rest, 0, Times.LIMIT);
        Bounds.within("The stretch that is worked already", worked, 0, most);
    }

    public Stretch(int most, int rest) {
        this(most, rest, 0);
    }
}
