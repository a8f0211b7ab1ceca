package org.homerounds.engine.schedule;

import static org.homerounds.engine.core.Times.TOO_LATE;

import java.util.Arrays;
import org.homerounds.engine.Stretch;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.core.Times;
import org.jspecify.annotations.Nullable;

/**
 * Gives a route of a plan the times that the search counts: each spell ends as early as it can and sets out as late as its
 * {@link Slack} allows. All else is as early as it can be, but for breaks that must be later to keep a stretch of work.
 */
final class SlackTimes {
    private final Rounds rounds;
    private final Rules rules;
    private final Breaks breaks;
    private final TimedRoute route;

    /** By position, within the spell in hand, whose beginning and end stand at its first and past its last. */
    private final int[] latest;

    /** The breaks that are taken in the spell in hand. */
    private int taken;

    private SlackTimes(Rounds rounds, int caregiver) {
        this.rounds = rounds;
        rules = rounds.rules;
        breaks = rules.breaks[caregiver];
        int size = rounds.size(caregiver);
        route = new TimedRoute(caregiver, new int[size], new int[size + 2], new Pause[breaks.count()]);
        latest = new int[size + 2];
        Arrays.fill(route.pauses(), Pause.UNNEEDED);
        for (int p = 0, stop = rules.origin(caregiver); p <= size; p++, stop = rounds.next(stop)) {
            if (p > 0) {
                route.visits()[p - 1] = stop;
            }
            for (int set = rounds.breaks(stop); set != 0; set &= set - 1) {
                route.pauses()[Integer.numberOfTrailingZeros(set)] = Pause.notTaken(p);
            }
        }
    }

    static TimedRoute of(Rounds rounds, int caregiver) {
        return rounds.size(caregiver) == 0
                ? TimedRoute.of(caregiver, new int[0])
                : new SlackTimes(rounds, caregiver).timed();
    }

    private TimedRoute timed() {
        Spell former = null;
        int home = TOO_LATE;
        for (Spell spell : Spell.of(rules, route)) {
            findLatest(spell, Math.max(spell.opens(), home));
            int begin = latest[spell.fromLeg()];
            if (breaks.stretch == null || !layOut(spell, breaks.stretch)) {
                layOut(spell, null);
            }
            if (former == null) {
                route.starts()[0] = begin;
            } else {
                route.pauses()[former.endBreak()] = new Pause(2 * former.toLeg(), true, home, begin);
            }
            former = spell;
            home = latest[spell.toLeg() + 1];
        }
        route.starts()[route.visits().length + 1] = home;
        return route;
    }

    private int breaksOn(int leg) {
        return rounds.breaks(route.stop(rules, leg)) & taken;
    }

    private void findLatest(Spell spell, int opens) {
        int last = spell.toLeg();
        taken = spell.breaks();
        int free = last == spell.fromLeg()
                ? opens
                : rounds.start(route.stop(rules, last)) + spell.stay(rules, route, last);
        latest[last + 1] =
                Math.min(Times.LIMIT, breaks.arrival(breaksOn(last), free, spell.travel(rules, route, last), true));
        taken &= ~breaksOn(last) | breaks.owed(breaksOn(last), latest[last + 1]);
        for (int p = last; p >= spell.fromLeg(); p--) {
            int leave = breaks.departure(breaksOn(p), latest[p + 1], spell.travel(rules, route, p));
            if (p == spell.fromLeg()) {
                latest[p] = spell.pinned() ? opens : Math.max(opens, leave);
            } else {
                int visit = route.stop(rules, p);
                Task task = rules.tasks[visit];
                latest[p] = Math.max(
                        rounds.start(visit),
                        task.latestStart(Math.min(leave, Slack.freeUntil(rounds, visit) + task.duration())));
            }
        }
    }

    /** False if it cannot be done within the latest starts, with breaks put off for the stretch, if one is given. */
    private boolean layOut(Spell spell, @Nullable Stretch stretch) {
        int now = latest[spell.fromLeg()];
        int since = now - (stretch != null && spell.first() ? stretch.worked() : 0);
        boolean holds = true;
        for (int p = spell.fromLeg(); p <= spell.toLeg(); p++) {
            int ahead = spell.travel(rules, route, p);
            boolean isThere = false;
            int soonest = breaks.arrival(breaksOn(p), now, ahead, false);
            for (int set = breaksOn(p); set != 0; set &= set - 1) {
                int b = Integer.numberOfTrailingZeros(set);
                Task rest = breaks.task(b);
                int opens = stretch == null || !breaks.isRest(b) ? rest.open() : opening(spell, b, since, stretch);
                int closes = stretch == null || !breaks.isRest(b)
                        ? rest.close()
                        : Math.min(rest.close(), since + stretch.most());
                boolean travelsFirst = stretch == null
                        ? breaks.arrival(set & (set - 1), rest.earliestEnd(now), ahead, false) > soonest
                        : now < opens && ahead > 0 && now + ahead <= closes;
                if (travelsFirst) {
                    now += ahead;
                    ahead = 0;
                    isThere = true;
                }
                int start = Math.max(now, opens);
                now = start + rest.duration();
                since = breaks.isRest(b) ? now : since;
                holds &= start <= closes;
                route.pauses()[b] = new Pause(isThere ? 2 * p + 1 : 2 * p, true, start, now);
            }
            now += ahead;
            if (p < spell.toLeg()) {
                int visit = route.visits()[p];
                now = Math.min(Times.LIMIT, rules.tasks[visit].earliestEnd(Math.max(now, rounds.start(visit))));
                route.starts()[p + 1] = now - rules.tasks[visit].duration();
            }
            holds &= (p < spell.toLeg() ? route.starts()[p + 1] : now) <= latest[p + 1];
        }
        return holds;
    }

    /** A rest must leave no more of the spell than those after it can split. */
    private int opening(Spell spell, int rest, int since, Stretch stretch) {
        int opens = latest[spell.toLeg() + 1];
        for (int b = rest; b < spell.endBreak(); b++) {
            boolean counts = breaks.isRest(b) && (taken & 1 << b) != 0 && route.pauses()[b].leg() >= 0;
            opens -= counts ? stretch.most() + breaks.task(b).duration() : 0;
        }
        return Math.max(
                opens,
                breaks.isOptional(rest)
                        ? since + stretch.most() / 2
                        : breaks.task(rest).open());
    }
}
