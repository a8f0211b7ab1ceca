package org.homerounds.engine.schedule;

import static org.homerounds.engine.core.Times.NEVER;
import static org.homerounds.engine.core.Times.TOO_LATE;

import org.homerounds.engine.core.Task;
import org.homerounds.engine.cost.Costs;

/**
 * Follows the delay that one more visit would cause, for {@link Quotes}: along its own route, and across one tie into
 * another. Two ties may lead to the same stops, so only the dearest other route counts.
 */
final class Delay {
    private final Rounds rounds;
    private final Rules rules;
    private final Costs costs;

    private long affordable;
    private long own;
    private long elsewhere;
    private long worst;
    private int finish;
    private boolean movesABreak;

    Delay(Rounds rounds) {
        this.rounds = rounds;
        rules = rounds.rules;
        costs = rules.costs;
    }

    void begin(long mostCost) {
        affordable = mostCost;
        own = 0;
        elsewhere = 0;
        worst = rounds.worstLateness();
        finish = TOO_LATE;
        movesABreak = false;
    }

    /** The lateness and overtime that are added. */
    long cost() {
        long worstAdded = worst == rounds.worstLateness()
                ? 0
                : costs.worstLateness().cost(worst) - costs.worstLateness().cost(rounds.worstLateness());
        return own + elsewhere + worstAdded;
    }

    /** When the visit's own route would end, if the delay gets that far. */
    int finish() {
        return finish;
    }

    /** Whether the delay was followed only up to a break that must go to another leg. */
    boolean movesABreak() {
        return movesABreak;
    }

    /** False, like {@link #along}, if that breaks a limit or costs too much. */
    boolean ofNewcomer(int visit, int caregiver, int start) {
        own += costs.lateness().cost(visit, start);
        noteWorst(visit, start);
        for (Link link : rules.links[visit]) {
            if (!link.takesTurns() && !across(link.partner(), caregiver, start + link.after())) {
                return false;
            }
        }
        return own + elsewhere <= affordable;
    }

    boolean along(RouteView route, int position, int arrival) {
        return arrival <= route.latest(position) || follow(route, position, arrival, true);
    }

    private boolean across(int partner, int caregiver, int ready) {
        int other = rounds.owner(partner);
        if (other == Rounds.NOBODY || other == caregiver || ready <= rounds.start(partner)) {
            return true;
        }
        RouteView route = rounds.view(other);
        return follow(route, route.positionOf(partner), ready, false);
    }

    private boolean follow(RouteView route, int first, int arrival, boolean isOwn) {
        long added = 0;
        int ready = arrival;
        for (int at = first; ready > route.latest(at); at++) {
            int stop = route.stop(at);
            Task task = rules.tasks[stop];
            int end = task.earliestEnd(ready);
            if (ready > route.lastChance(at) || end == NEVER) {
                return false;
            }
            int start = end - task.duration();
            if (at > route.size || start > route.freeUntil(at)) {
                added += rules.delayCost(stop, start) - rules.delayCost(stop, route.start(at));
                noteWorst(stop, start);
                if (own + added > affordable || (isOwn && !acrossTies(stop, route.caregiver, start))) {
                    return false;
                }
            }
            if (at > route.size) {
                finish = isOwn ? start : finish;
                break;
            }
            ready = route.breaks.arrival(route.breaks(at), end, route.leg(at), at == route.size);
            if (route.breaks(at) != 0 && ready > rules.tasks[route.stop(at + 1)].close()) {
                movesABreak |= isOwn;
                break;
            }
        }
        own += isOwn ? added : 0;
        elsewhere = isOwn ? elsewhere : Math.max(elsewhere, added);
        return own + elsewhere <= affordable;
    }

    private boolean acrossTies(int stop, int caregiver, int start) {
        for (Link link : rules.links[stop]) {
            if (!across(link.partner(), caregiver, start + rounds.after(stop, link))) {
                return false;
            }
        }
        return true;
    }

    private void noteWorst(int stop, int start) {
        if (costs.worstLateness().counts() && rounds.isVisit(stop)) {
            worst = Math.max(worst, costs.lateness().by(stop, start));
        }
    }
}
