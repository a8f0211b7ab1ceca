package org.homerounds.engine.schedule;

import java.util.stream.IntStream;
import org.homerounds.engine.Stretch;
import org.homerounds.engine.core.Task;

/** One {@link Spell} in a {@link TimeNetwork}: the gaps of its legs, of its breaks, and of its stretches of work. */
final class SpellEvents {
    final Spell spell;

    private final TimeNetwork network;
    private final Rules rules;
    private final TimedRoute route;
    private final Breaks breaks;

    /** Its beginning, its visits and its end. */
    private final int[] events;

    // These two are the route's, by break. A negative slot is that of a break that is not taken.
    private final int[] breakEvents;
    private final int[] slots;

    private long busy;

    SpellEvents(TimeNetwork network, Rules rules, TimedRoute route, Spell spell, int[] breakEvents, int[] slots) {
        this.network = network;
        this.rules = rules;
        this.route = route;
        this.spell = spell;
        this.breakEvents = breakEvents;
        this.slots = slots;
        breaks = rules.breaks[route.caregiver()];
        events = new int[spell.toLeg() - spell.fromLeg() + 2];
        events[0] = network.event(spell.opens(), spell.pinned() ? spell.opens() : spell.closes());
        for (int p = spell.fromLeg(); p <= spell.toLeg(); p++) {
            Task next = rules.tasks[spell.to(rules, route, p)];
            events[p + 1 - spell.fromLeg()] =
                    network.event(next.open(), p < spell.toLeg() ? next.close() : spell.closes());
            long gap = (long) spell.stay(rules, route, p) + spell.travel(rules, route, p);
            network.require(event(p), event(p + 1), gap);
            busy += gap;
        }
        network.span(begin(), end(), rules.costs.waiting().rate());
    }

    int event(int position) {
        return events[position - spell.fromLeg()];
    }

    int begin() {
        return events[0];
    }

    int end() {
        return events[events.length - 1];
    }

    long busy() {
        return busy;
    }

    /** At the network's times. */
    long length() {
        return (long) network.time(end()) - network.time(begin());
    }

    void limit(long length) {
        network.cap(begin(), end(), length);
    }

    /** With all its breaks, but those of the route's first {@code placed} that are not taken. */
    long occupied(int placed) {
        long occupied = busy;
        for (int b = spell.firstBreak(); b < spell.endBreak(); b++) {
            occupied += b < placed && slots[b] < 0 ? 0 : breaks.task(b).duration();
        }
        return occupied;
    }

    /** Adds the gaps that follow from any slots. They tell the branching how good a choice can be. */
    void bound() {
        long least = busy;
        for (int b = spell.firstBreak(); b < spell.endBreak(); b++) {
            if (breaks.isAlwaysOwed(b)) {
                network.require(begin(), breakEvents[b], 0);
                network.require(breakEvents[b], end(), breaks.task(b).duration());
                least += breaks.task(b).duration();
            }
        }
        network.require(begin(), end(), least);
        limitRemainder(spell.firstBreak());
    }

    /** Whether an earlier break is excused, since the work is over. */
    boolean isOverBefore(int rest) {
        return IntStream.range(spell.firstBreak(), rest).anyMatch(b -> slots[b] < 0 && !breaks.isOptional(b));
    }

    int firstSlot(int rest) {
        return IntStream.range(spell.firstBreak(), rest).map(b -> slots[b]).reduce(2 * spell.fromLeg(), Math::max);
    }

    /** Adds the gaps of a break that has just been given its slot. */
    void place(int rest) {
        if (slots[rest] >= 0) {
            take(rest, slots[rest]);
        } else if (!breaks.isOptional(rest)) {
            network.narrow(end(), spell.opens(), breaks.excusedUntil(rest));
        }
        limitRemainder(rest + 1);
    }

    /** The spell can last no longer than the rests from this break on can make it, and with none, than one stretch. */
    private void limitRemainder(int from) {
        long further = 0;
        for (int b = from; b < spell.endBreak() && breaks.stretch != null; b++) {
            further += breaks.isRest(b) ? (long) breaks.task(b).duration() + breaks.stretch.most() : 0;
        }
        endStretch(from, end(), further, false);
    }

    private void take(int rest, int slot) {
        int position = slot / 2;
        long leg = spell.travel(rules, route, position);
        long before = slot % 2 == 1 ? leg : 0;
        network.require(event(position), breakEvents[rest], spell.stay(rules, route, position) + before);
        network.require(
                breakEvents[rest], event(position + 1), breaks.task(rest).duration() + leg - before);
        for (int b = spell.firstBreak(); b < rest; b++) {
            if (slots[b] >= 2 * position) {
                network.require(
                        breakEvents[b], breakEvents[rest], breaks.task(b).duration() + (slots[b] == slot ? 0 : leg));
            }
        }
        if (breaks.isRest(rest)) {
            endStretch(rest, breakEvents[rest], 0, breaks.isOptional(rest));
        }
    }

    /** Limits the time to an event from the last rest before a break, or else from when work began. */
    private void endStretch(int before, int event, long further, boolean inSecondHalf) {
        Stretch stretch = breaks.stretch;
        if (stretch == null) {
            return;
        }
        int since = begin();
        int later = spell.first() ? -stretch.worked() : 0;
        for (int b = spell.firstBreak(); b < before; b++) {
            if (slots[b] >= 0 && breaks.isRest(b)) {
                since = breakEvents[b];
                later = breaks.task(b).duration();
            }
        }
        network.cap(since, event, further + later + stretch.most());
        if (inSecondHalf) {
            network.require(since, event, Math.max(0, later + stretch.most() / 2));
        }
    }
}
