package org.homerounds.engine.rich;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Tie;
import org.homerounds.engine.Visit;
import org.homerounds.engine.core.Carer;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.schedule.Link;
import org.homerounds.engine.schedule.Rounds;
import org.homerounds.engine.schedule.Rules;
import org.homerounds.engine.search.Part;

/**
 * Some routes of a plan with rich rules, as a day of their own. A tie that is cut becomes a narrower window: each of
 * its visits may use half of the slack between them, so the tie holds whatever is done to both at once. If it
 * says who makes them, both keep their caregivers.
 */
final class RichPart {
    private static final int OUTSIDE = -1;

    private final Rounds whole;
    private final Part part;
    private final boolean restricted;

    /** For each of the whole day's visits, its number here. */
    private final int[] numbers;

    /** The visits that must stay, since a visit beyond a cut tie needs them. */
    private final BitSet needed = new BitSet();

    private final Rules rules;

    /** @param restricted whether to cut every tie and apply the {@link Restriction}, which makes the instance plain */
    RichPart(Rounds whole, Part part, boolean restricted) {
        this.whole = whole;
        this.part = part;
        this.restricted = restricted;
        int[] visits = part.visits();
        numbers = new int[whole.rules.visits];
        Arrays.fill(numbers, OUTSIDE);
        for (int v = 0; v < visits.length; v++) {
            numbers[visits[v]] = v;
        }
        Instance loose = whole.rules.instance.part(visits, part.caregivers());
        Task[] tasks = new Task[visits.length];
        for (int v = 0; v < visits.length; v++) {
            needed.set(
                    v,
                    Arrays.stream(whole.rules.dependants[visits[v]])
                            .anyMatch(other -> isCut(other) && whole.owner(other) != Rounds.NOBODY));
            Task held = held(visits[v], needed.get(v) ? loose.tasks[v].withPenalty(Integer.MAX_VALUE) : loose.tasks[v]);
            tasks[v] = restricted ? Restriction.of(whole, visits[v], held, part) : held;
        }
        Carer[] carers = new Carer[loose.carers.length];
        Arrays.setAll(
                carers,
                c -> restricted ? Restriction.of(whole, part.caregivers()[c], loose.carers[c]) : loose.carers[c]);
        rules = new Rules(problem(), loose.with(tasks, carers));
    }

    private boolean isCut(int partner) {
        return restricted || numbers[partner] == OUTSIDE;
    }

    private Task held(int visit, Task task) {
        int from = task.open();
        int to = task.close();
        boolean keepsCaregiver = false;
        for (Link link : whole.rules.links[visit]) {
            if (isCut(link.partner()) && whole.owner(visit) == Rounds.NOBODY) {
                // The partner may be moved or placed meanwhile, so no time is safe.
                return task.withTeam(new int[0]);
            }
            if (isCut(link.partner()) && whole.owner(link.partner()) != Rounds.NOBODY) {
                int own = whole.start(visit);
                int other = whole.start(link.partner());
                boolean goesFirst = own + link.after() <= other;
                if (!link.takesTurns() || !goesFirst) {
                    from = Math.max(from, own - (own - other - link.before()) / 2);
                }
                if (!link.takesTurns() || goesFirst) {
                    to = Math.min(to, own + (other - own - link.after()) / 2);
                }
                keepsCaregiver |= link.madeBy() != Tie.MadeBy.ANYONE;
            }
        }
        IntPredicate isPresent = c -> part.caregivers()[c] == whole.owner(visit);
        return task.within(from, to)
                .withTeam(
                        keepsCaregiver
                                ? Arrays.stream(task.team()).filter(isPresent).toArray()
                                : task.team());
    }

    /** For what the instance does not hold: costs, breaks and ties. */
    private Problem problem() {
        Problem all = whole.rules.problem;
        return new Problem(
                all.travel(),
                Arrays.stream(part.caregivers()).mapToObj(all.caregivers()::get).toList(),
                Arrays.stream(part.visits())
                        .mapToObj(visit -> renumbered(all.visits().get(visit)))
                        .toList(),
                all.ties().stream()
                        .filter(tie -> !isCut(tie.first()) && !isCut(tie.second()))
                        .map(tie -> new Tie(
                                numbers[tie.first()],
                                numbers[tie.second()],
                                tie.least(),
                                tie.most(),
                                tie.need(),
                                tie.madeBy(),
                                tie.apart()))
                        .toList(),
                all.objective());
    }

    private Visit renumbered(Visit visit) {
        IntUnaryOperator surcharge = visit.surcharge();
        return visit.withCaregivers(null)
                .withSurcharge(surcharge == null ? null : c -> surcharge.applyAsInt(part.caregivers()[c]));
    }

    /** The routes as the whole plan has them. */
    Rounds start() {
        RichPlan plan = new RichPlan(rules);
        plan.adopt(whole, part.caregivers(), ownCaregivers(), numbers);
        return plan.rounds;
    }

    /** Puts a plan of this part in the place of its routes, unless it lacks a visit that must stay. */
    void writeTo(RichPlan plan, Rounds own) {
        if (needed.stream().allMatch(visit -> own.owner(visit) != Rounds.NOBODY)) {
            plan.adopt(own, ownCaregivers(), part.caregivers(), part.visits());
        }
    }

    private int[] ownCaregivers() {
        return IntStream.range(0, part.caregivers().length).toArray();
    }
}
