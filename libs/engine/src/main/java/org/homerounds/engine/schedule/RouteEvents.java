package org.homerounds.engine.schedule;

import static org.homerounds.engine.core.Times.TOO_LATE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.homerounds.engine.core.Times;
import org.homerounds.engine.cost.WorstIdleness;
import org.jspecify.annotations.Nullable;

/**
 * One route's stops and breaks in a {@link TimeNetwork}, with its time off on the legs where it is. The other breaks are
 * given their slots one by one, in their order.
 */
final class RouteEvents {
    /** The slot of a break that is not taken. */
    private static final int SKIPPED = -1;

    private final TimeNetwork network;
    private final Rules rules;
    private final TimedRoute route;
    private final Breaks breaks;
    private final long busy;
    private final List<SpellEvents> spells = new ArrayList<>();
    private final int[] stopEvents;
    private final int[] breakEvents;
    private final int[] slots;
    private final int end;
    private final int idlest;

    /** By break; null for time off, and in a part that is not worked. */
    private final @Nullable SpellEvents[] spellOf;

    private int placed;
    private boolean isAsBefore;

    /** @param idlest the event whose time is the worst idleness, or {@link Retiming#NONE} */
    RouteEvents(TimeNetwork network, Rules rules, TimedRoute route, int idlest) {
        this.idlest = idlest;
        this.network = network;
        this.rules = rules;
        this.route = route;
        breaks = rules.breaks[route.caregiver()];
        stopEvents = new int[route.starts().length];
        slots = new int[breaks.count()];
        breakEvents = new int[breaks.count()];
        spellOf = new SpellEvents[breaks.count()];
        for (Spell spell : Spell.of(rules, route)) {
            SpellEvents events = new SpellEvents(network, rules, route, spell, breakEvents, slots);
            if (!spell.first()) {
                network.require(last().end(), events.begin(), 0);
            }
            spells.add(events);
            Arrays.fill(spellOf, spell.firstBreak(), spell.endBreak(), events);
            for (int p = spell.fromLeg() + 1; p <= spell.toLeg(); p++) {
                stopEvents[p] = events.event(p);
            }
        }
        for (int b = 0; b < breakEvents.length; b++) {
            breakEvents[b] = network.event(breaks.task(b).open(), breaks.task(b).close());
        }
        busy = spells.stream().mapToLong(SpellEvents::busy).sum();
        end = last().end();
        stopEvents[0] = spells.get(0).begin();
        stopEvents[stopEvents.length - 1] = end;
        network.price(end, rules.costs.overtime().due(route.caregiver()));
        spells.forEach(SpellEvents::bound);
        boundUnoccupiedTime();
    }

    private SpellEvents last() {
        return spells.get(spells.size() - 1);
    }

    /** Travel, visits, and the breaks that are taken or yet to be placed. */
    private long occupied() {
        long occupied = 0;
        for (SpellEvents spell : spells) {
            occupied += spell.occupied(placed);
        }
        return occupied;
    }

    /** By the caps, and by the worst idleness. What several spells wait in all is no gap: see {@link #pastTheCap}. */
    private void boundUnoccupiedTime() {
        int caregiver = route.caregiver();
        for (SpellEvents spell : spells) {
            spell.limit(spell.occupied(placed) + rules.costs.waiting().cap(caregiver, busy));
        }
        if (idlest != Retiming.NONE) {
            WorstIdleness worst = rules.costs.worstIdleness();
            network.narrow(idlest, (int) worst.idleness(caregiver, TOO_LATE, occupied()), Times.NO_WAY);
            network.require(end, idlest, -occupied() - worst.shiftStart(caregiver));
        }
    }

    /** By how much, at the network's times, its spells together wait for longer than they may. */
    long pastTheCap() {
        return spells.size() == 1
                ? 0
                : spells.stream().mapToLong(SpellEvents::length).sum()
                        - occupied()
                        - rules.costs.waiting().cap(route.caregiver(), busy);
    }

    List<SpellEvents> spells() {
        return spells;
    }

    int event(int position) {
        return stopEvents[position];
    }

    int breakEvent(int index) {
        return breakEvents[index];
    }

    boolean hasPlacedAll() {
        return placed == slots.length;
    }

    void placeAsBefore() {
        isAsBefore = true;
        while (!hasPlacedAll()) {
            boolean taken = placed < route.pauses().length && route.pauses()[placed].taken() && spellOf[placed] != null;
            placeNextBreak(taken ? route.pauses()[placed].slot() : SKIPPED);
        }
    }

    /** The likeliest first. */
    int[] slotsForNextBreak(IntPredicate movesBreaks) {
        SpellEvents events = spellOf[placed];
        if (events == null || events.isOverBefore(placed)) {
            return new int[] {SKIPPED};
        }
        Spell spell = events.spell;
        boolean moves = movesBreaks.test(route.caregiver());
        int fromLeg = moves ? spell.fromLeg() : Math.min(spell.toLeg(), route.visitsBefore(rules, placed));
        int toLeg = moves ? spell.toLeg() : fromLeg;
        IntStream taken = IntStream.range(Math.max(2 * fromLeg, events.firstSlot(placed)), 2 * toLeg + 2);
        if (breaks.isOptional(placed)) {
            // Of two that are alike, taking the second alone is no other choice than taking the first alone.
            boolean isRepeat = moves
                    && placed > 0
                    && slots[placed - 1] == SKIPPED
                    && breaks.isOptional(placed - 1)
                    && breaks.task(placed - 1).duration() == breaks.task(placed).duration();
            return IntStream.concat(IntStream.of(SKIPPED), isRepeat ? IntStream.empty() : taken)
                    .toArray();
        }
        boolean excusable = toLeg == spell.toLeg() && !breaks.isAlwaysOwed(placed);
        return (excusable ? IntStream.concat(taken, IntStream.of(SKIPPED)) : taken).toArray();
    }

    void placeNextBreak(int slot) {
        int b = placed++;
        slots[b] = slot;
        SpellEvents spell = spellOf[b];
        if (spell != null) {
            spell.place(b);
            if (slot == SKIPPED) {
                boundUnoccupiedTime();
            }
        }
    }

    /** The caller rolls the network back. */
    void forgetLastBreak() {
        placed--;
    }

    /** What the network does not know: it prices whole spells as waiting, and time off on another leg means other travel. */
    double costBesides() {
        double cost = -rules.costs.waiting().rate() * (double) occupied();
        return breaks.hasTimeOff()
                ? cost + (double) (route.travel(rules) + rules.costs.evenness().cost(route.caregiver(), busy))
                : cost;
    }

    /** With the network's times, once all breaks are placed. */
    TimedRoute timed() {
        Pause[] pauses = new Pause[slots.length];
        int leg = 0;
        for (int b = 0; b < pauses.length; b++) {
            SpellEvents spell = spellOf[b];
            leg = breaks.isTimeOff(b) ? route.visitsBefore(rules, b) : leg;
            int start = network.time(breakEvents[b]);
            if (slots[b] != SKIPPED) {
                pauses[b] =
                        new Pause(slots[b], true, start, start + breaks.task(b).duration());
            } else if (breaks.isOptional(b)) { // It stays on its leg, for a later timing that may take it.
                pauses[b] = Pause.notTaken(isAsBefore ? route.visitsBefore(rules, b) : -1);
            } else {
                pauses[b] = Pause.notTaken(spell == null ? leg : spell.spell.toLeg());
            }
        }
        for (int s = 1; s < spells.size(); s++) {
            Spell before = spells.get(s - 1).spell;
            pauses[before.endBreak()] = new Pause(
                    2 * before.toLeg(),
                    true,
                    network.time(spells.get(s - 1).end()),
                    network.time(spells.get(s).begin()));
        }
        return new TimedRoute(
                route.caregiver(),
                route.visits(),
                Arrays.stream(stopEvents).map(network::time).toArray(),
                pauses);
    }
}
