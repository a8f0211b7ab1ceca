package org.homerounds.roads.remote;

import java.time.Duration;
import org.homerounds.roads.TravelException;

/** The passing of time, which tests replace so as not to wait. */
public interface Timer {
    Timer SYSTEM = new Timer() {
        @Override
        public Duration now() {
            return Duration.ofNanos(System.nanoTime());
        }

        @Override
        public void sleep(Duration time) {
            try {
                Thread.sleep(Math.max(0, time.toMillis()));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new TravelException(TravelException.Kind.UNAVAILABLE, "Measuring was interrupted.");
            }
        }
    };

    /** The time since some fixed moment. */
    Duration now();

    void sleep(Duration time);
}
