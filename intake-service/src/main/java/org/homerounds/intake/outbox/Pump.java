package org.homerounds.intake.outbox;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.homerounds.platform.problems.Outages;
import org.jboss.logging.Logger;

/** Repeats a chore on a thread of its own: at once while there is more to do or when nudged, else every second. */
public final class Pump {
    private static final Logger LOG = Logger.getLogger(Pump.class);

    private final Semaphore nudges = new Semaphore(0);
    private final Thread thread;

    /** @param chore says whether there is more to do */
    public Pump(String name, BooleanSupplier chore) {
        thread = new Thread(() -> run(name, chore), name);
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    public void stop() {
        thread.interrupt();
    }

    public void nudge() {
        nudges.release();
    }

    private void run(String name, BooleanSupplier chore) {
        try {
            while (true) {
                if (!attempt(name, chore) && nudges.tryAcquire(1, TimeUnit.SECONDS)) {
                    nudges.drainPermits();
                }
            }
        } catch (InterruptedException e) {
            LOG.debugf("The %s stops", name);
        }
    }

    private static boolean attempt(String name, BooleanSupplier chore) {
        try {
            return chore.getAsBoolean();
        } catch (RuntimeException e) {
            LOG.warnf("The %s waits after %s", name, Outages.describe(e));
            return false;
        }
    }
}
