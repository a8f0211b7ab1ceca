package org.homerounds.engine.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.homerounds.engine.Due;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.core.Times;
import org.homerounds.engine.cost.Lateness;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best times for some routes while all others keep theirs. Their rules go into a {@link TimeNetwork}, but for
 * the choices, which are no gaps: a break's slot, a visit's window, and who goes first of two that take turns. Those are
 * made by branch and bound, the last two only where the network's times break them.
 */
final class Retiming {
    static final int NONE = -1;

    private static final int MOST_SHORTENINGS = 60;
    private static final double ROUNDING_ERROR = 1e-4;

    record Score(double cost, long working, long ends) {
        boolean beats(@Nullable Score other) {
            if (other == null || Math.abs(cost - other.cost) > ROUNDING_ERROR) {
                return other == null || cost < other.cost;
            }
            return working == other.working ? ends < other.ends : working < other.working;
        }
    }

    private final Timetable present;
    private final Rules rules;
    private final Latitude latitude;
    private final TimeNetwork network;
    private final List<RouteEvents> routes = new ArrayList<>();
    private final List<Integer> visits = new ArrayList<>();
    private final Map<Integer, Integer> events = new HashMap<>();
    private final BitSet inWindow = new BitSet();
    private final int worst;
    private List<TimedRoute> found = List.of();
    private List<Concessions.Concession> conceded = List.of();
    private @Nullable Score best;
    private final Effort effort;
    private int shortenings;

    /**
     * @param caregivers with visits
     * @param effort after which the best times so far are taken
     * @param network an empty one, to which the caller may add prices before asking for times
     */
    Retiming(Timetable present, int[] caregivers, Latitude latitude, Effort effort, TimeNetwork network) {
        this.network = network;
        this.effort = effort;
        this.present = present;
        this.latitude = latitude;
        rules = present.rules;
        worst = worstOf(rules.costs.worstLateness().rate(), present::worstLateness, caregivers);
        int idlest = worstOf(rules.costs.worstIdleness().rate(), present::idleness, caregivers);
        for (int caregiver : caregivers) {
            RouteEvents route = new RouteEvents(network, rules, present.route(caregiver), idlest);
            routes.add(route);
            int[] own = present.route(caregiver).visits();
            for (int v = 0; v < own.length; v++) {
                visits.add(own[v]);
                events.put(own[v], route.event(v + 1));
            }
        }
        visits.forEach(this::addWindows);
        visits.forEach(this::addTies);
    }

    /** An event whose time is the worst of some measure, and so no less than that of any other route; or {@link #NONE}. */
    private int worstOf(double rate, IntUnaryOperator measure, int[] caregivers) {
        if (rate == 0) {
            return NONE;
        }
        int elsewhere = IntStream.range(0, rules.caregivers)
                .filter(c -> Arrays.stream(caregivers).noneMatch(own -> own == c))
                .map(measure)
                .max()
                .orElse(0);
        int event = network.event(elsewhere, Times.NO_WAY);
        network.price(event, new Due(0, rate));
        return event;
    }

    private void addWindows(int visit) {
        Task task = rules.tasks[visit];
        network.priceBefore(
                event(visit),
                rules.costs.earliness().time(visit),
                rules.costs.earliness().rate(visit));
        network.price(event(visit), rules.costs.lateness().target(visit));
        if (!rules.costs.lateness().differsByWindow(visit)) {
            price(visit, rules.costs.lateness().due(visit, task.open()));
        }
        for (int w = 0; w < task.windows() && !latitude.picksFreely(); w++) {
            if (task.opens(w) <= present.start(visit) && present.start(visit) <= task.closes(w)) {
                putInWindow(visit, w);
            }
        }
    }

    private void putInWindow(int visit, int window) {
        Task task = rules.tasks[visit];
        network.narrow(event(visit), task.opens(window), task.closes(window));
        if (rules.costs.lateness().differsByWindow(visit)) {
            price(visit, rules.costs.lateness().due(visit, task.opens(window)));
        }
        inWindow.set(visit);
    }

    private void price(int visit, Due due) {
        network.price(event(visit), due);
        if (worst != NONE) {
            network.require(event(visit), worst, -due.time());
        }
    }

    private void addTies(int visit) {
        for (Link link : rules.links[visit]) {
            int partner = link.partner();
            if (present.owner(partner) == Rounds.NOBODY) {
                continue;
            }
            events.computeIfAbsent(partner, fixed -> network.event(present.start(fixed), present.start(fixed)));
            if (!link.takesTurns()) {
                network.tie(event(visit), event(partner), link.after());
                network.tie(event(partner), event(visit), link.before());
            } else if (!latitude.swapsTurns() && present.owner(partner) != present.owner(visit)) {
                putFirst(visit, link, present.start(visit) + link.after() <= present.start(partner));
            }
        }
    }

    private void putFirst(int visit, Link link, boolean visitFirst) {
        if (visitFirst) {
            network.require(event(visit), event(link.partner()), link.after());
        } else {
            network.require(event(link.partner()), event(visit), link.before());
        }
    }

    private int event(int visit) {
        return requireNonNull(events.get(visit));
    }

    /** The best times with any legs for time off that the latitude allows; empty if none were found that keep every rule. */
    static Optional<Timetable> best(Timetable present, int[] caregivers, Latitude latitude, Effort effort) {
        List<Timetable> better = new ArrayList<>();
        List<Score> scores = new ArrayList<>();
        TimeOffChoices.forEach(present, caregivers, latitude, false, effort, (chosen, own) -> {
            Retiming retiming = new Retiming(chosen, caregivers, latitude, own, new TimeNetwork(0));
            retiming.betterThan(scores.isEmpty() ? null : scores.get(0)).ifPresent(timed -> {
                better.add(0, timed);
                scores.add(0, retiming.score());
            });
        });
        return better.stream().findFirst();
    }

    /** With time off where it is; empty if no times were found that keep every rule and beat a score. */
    Optional<Timetable> betterThan(@Nullable Score known) {
        best = known;
        branch(0);
        return found.isEmpty() ? Optional.empty() : Optional.of(present.with(found));
    }

    /** Of the times that were found. */
    Score score() {
        return requireNonNull(best);
    }

    /** By the times that were found. */
    List<Concessions.Concession> conceded() {
        return conceded;
    }

    /** In the order of the caregivers, as are their events. */
    List<RouteEvents> routes() {
        return routes;
    }

    /** @param from the first route that may have a break yet to be placed */
    private void branch(int from) {
        int open = from;
        while (open < routes.size() && routes.get(open).hasPlacedAll()) {
            open++;
        }
        if (open < routes.size() && !latitude.picksFreely()) {
            routes.forEach(RouteEvents::placeAsBefore);
            open = routes.size();
        }
        if (!effort.spend(network.size()) || !network.solve()) {
            return;
        }
        double besides = routes.stream().mapToDouble(RouteEvents::costBesides).sum();
        Score bound = new Score(network.cost() + besides, network.spanned(), network.ends());
        if (!bound.beats(best)) {
            return;
        }
        if (open < routes.size()) {
            branchOnBreak(open, bound);
        } else if (!branchOnWindow(bound) && !branchOnTurn(bound) && !branchOnCap(bound)) {
            best = bound;
            conceded = network.concessions();
            found = routes.stream().map(RouteEvents::timed).toList();
        }
    }

    private void branchOnBreak(int index, Score bound) {
        RouteEvents route = routes.get(index);
        int mark = network.mark();
        for (int slot : route.slotsForNextBreak(latitude.movesBreaks())) {
            if (bound.beats(best)) {
                route.placeNextBreak(slot);
                branch(index);
                route.forgetLastBreak();
                network.rollBack(mark);
            }
        }
    }

    private boolean branchOnWindow(Score bound) {
        for (int visit : visits) {
            if (!inWindow.get(visit) && needsWindow(visit, network.time(event(visit)))) {
                int mark = network.mark();
                for (int w = 0; w < rules.tasks[visit].windows() && bound.beats(best); w++) {
                    putInWindow(visit, w);
                    branch(routes.size());
                    network.rollBack(mark);
                }
                inWindow.clear(visit);
                return true;
            }
        }
        return false;
    }

    /** Whether the start lies between windows, or has a cost that the network does not know of. */
    private boolean needsWindow(int visit, int start) {
        Task task = rules.tasks[visit];
        Lateness lateness = rules.costs.lateness();
        return task.earliestEnd(start) != start + task.duration()
                || (lateness.differsByWindow(visit) && lateness.by(visit, start) > 0);
    }

    private boolean branchOnTurn(Score bound) {
        for (int visit : visits) {
            for (Link link : rules.links[visit]) {
                if (link.takesTurns() && present.owner(link.partner()) != Rounds.NOBODY) {
                    int lead = network.time(event(link.partner())) - network.time(event(visit));
                    if (lead < link.after() && -lead < link.before()) {
                        tryBothTurns(visit, link, link.after() - lead <= link.before() + lead, bound);
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Spells that together wait for too long: one of them must give up at least its share of that. */
    private boolean branchOnCap(Score bound) {
        for (RouteEvents route : routes) {
            long excess = route.pastTheCap();
            if (excess > 0 && network.concessions().isEmpty()) {
                List<SpellEvents> spells = route.spells();
                long[] lengths = spells.stream().mapToLong(SpellEvents::length).toArray();
                int mark = network.mark();
                shortenings++;
                for (int s = 0; s < lengths.length && bound.beats(best) && shortenings <= MOST_SHORTENINGS; s++) {
                    spells.get(s).limit(lengths[s] - (excess + lengths.length - 1) / lengths.length);
                    branch(routes.size());
                    network.rollBack(mark);
                }
                shortenings--;
                return true;
            }
        }
        return false;
    }

    private void tryBothTurns(int visit, Link link, boolean likelier, Score bound) {
        int mark = network.mark();
        for (boolean visitFirst : new boolean[] {likelier, !likelier}) {
            if (bound.beats(best)) {
                putFirst(visit, link, visitFirst);
                branch(routes.size());
                network.rollBack(mark);
            }
        }
    }
}
