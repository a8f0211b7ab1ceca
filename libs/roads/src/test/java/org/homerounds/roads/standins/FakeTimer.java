package org.homerounds.roads.standins;

import java.time.Duration;
import org.homerounds.roads.remote.Timer;

/** Time that passes only when someone sleeps. */
public final class FakeTimer implements Timer {
    private Duration now = Duration.ZERO;

    @Override
    public synchronized Duration now() {
        return now;
    }

    @Override
    public synchronized void sleep(Duration time) {
        now = now.plus(time);
    }
}
