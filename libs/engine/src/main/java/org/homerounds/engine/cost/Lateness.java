package org.homerounds.engine.cost;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.homerounds.engine.Due;
import org.homerounds.engine.Visit;
import org.homerounds.engine.Window;
import org.homerounds.engine.core.Times;

/** A visit's start past its due time, or past that of the window in which it starts; and past its target. */
public final class Lateness {
    static final Due NEVER_DUE = new Due(Times.LIMIT, 0);

    /** For each visit, the due time of its last window. */
    private final Due[] last;

    /** For each visit whose windows have their own due times, all of those but the last, ascending. */
    private final Window[][] earlier;

    private final Due[] targets;
    private final boolean differsByWindow;

    public Lateness(List<Visit> visits) {
        last = new Due[visits.size()];
        targets = visits.stream()
                .map(Visit::target)
                .map(target -> target == null || target.lateRate() == 0
                        ? NEVER_DUE
                        : new Due(target.latest(), target.lateRate()))
                .toArray(Due[]::new);
        earlier = new Window[visits.size()][0];
        for (int v = 0; v < last.length; v++) {
            Due usual = requireNonNullElse(visits.get(v).due(), NEVER_DUE);
            List<Window> windows = visits.get(v).windows();
            last[v] = usual;
            if (windows.stream().anyMatch(window -> window.due() != null)) {
                Window[] sorted = windows.stream()
                        .map(window -> window.withDue(requireNonNullElse(window.due(), usual)))
                        .sorted(Comparator.comparingInt(Window::earliest))
                        .toArray(Window[]::new);
                last[v] = requireNonNull(sorted[sorted.length - 1].due());
                earlier[v] = Arrays.copyOf(sorted, sorted.length - 1);
            }
        }
        differsByWindow = Arrays.stream(earlier).anyMatch(windows -> windows.length > 0);
    }

    public boolean differsByWindow() {
        return differsByWindow;
    }

    public boolean differsByWindow(int visit) {
        return differsByWindow && earlier[visit].length > 0;
    }

    /** The one that holds for a start at this moment, or else in the next window. */
    public Due due(int visit, int start) {
        for (int w = 0; differsByWindow && w < earlier[visit].length; w++) {
            if (start <= earlier[visit][w].latest()) {
                return requireNonNull(earlier[visit][w].due());
            }
        }
        return last[visit];
    }

    /** The late side of the visit's target. */
    public Due target(int visit) {
        return targets[visit];
    }

    public long cost(int visit, int start) {
        return due(visit, start).cost(start) + targets[visit].cost(start);
    }

    /** How late the start is; negative if it is early. */
    public int by(int visit, int start) {
        return start - due(visit, start).time();
    }

    /** No start from this moment on costs less. */
    public long leastFrom(int visit, int moment) {
        return targets[visit].cost(moment) + (differsByWindow(visit) ? 0 : last[visit].cost(moment));
    }

    /** Up to when the start can be put off, with every moment on the way as cheap. */
    public int freeUntil(int visit, int start) {
        int free = Math.max(start, Math.min(due(visit, start).time(), targets[visit].time()));
        for (int w = 0; differsByWindow && w < earlier[visit].length; w++) {
            if (start <= earlier[visit][w].latest()) {
                return Math.min(free, earlier[visit][w].latest());
            }
        }
        return free;
    }
}
