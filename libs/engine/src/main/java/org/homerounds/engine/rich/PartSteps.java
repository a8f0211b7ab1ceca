package org.homerounds.engine.rich;

import java.util.List;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import org.homerounds.engine.core.Assignment;
import org.homerounds.engine.core.Context;
import org.homerounds.engine.schedule.EarliestStarts;
import org.homerounds.engine.schedule.Rounds;
import org.homerounds.engine.schedule.Rules;
import org.homerounds.engine.schedule.Timer;
import org.homerounds.engine.search.Part;
import org.homerounds.engine.search.PartAnnealer;
import org.homerounds.engine.search.Splitter;
import org.homerounds.engine.search.Stint;

/**
 * For a large day: each thread anneals a few neighbouring routes as a day of its own, and all their gains add up. Half of
 * the steps give the plain search a {@link Restriction} of each part, since it is several times as fast. The others weigh
 * all the rules, and so move what a restriction holds still.
 */
final class PartSteps implements Steps {
    private static final int PART_VISITS = 250;
    private static final int MOST_SEARCHED_WHOLE = 400;
    private static final double PLAIN_SHARE = 0.5;

    private final Context context;
    private final Splitter splitter;
    private final double plainShare;
    private final List<RichHabits> habits;
    private final List<PartAnnealer> plainAnnealers;

    /** The cheapest plan of a part that was met, and the last. */
    private record Outcome(RichPart part, Rounds best, Rounds current) {}

    PartSteps(Context context, Rules rules) {
        this.context = context;
        splitter = new Splitter(rules.instance, context.rng(), PART_VISITS, visit -> rules.needs[visit]);
        plainShare = Restriction.leavesRoom(rules) ? PLAIN_SHARE : 0;
        habits = RichHabits.crew(rules, context);
        plainAnnealers = PartAnnealer.crew(context);
    }

    /**
     * Parts could not weigh a cost that is no sum over routes. And a day of middling size is split only
     * for the sake of the plain steps, or so that the gains of several threads add up.
     */
    static boolean suit(Context context, Rules rules) {
        return Splitter.suits(context)
                && rules.costs.addUpOverRoutes()
                && (rules.instance.possible.length > MOST_SEARCHED_WHOLE
                        || Restriction.leavesRoom(rules)
                        || (context.crew().size() > 1 && !rules.isLedBySurcharges));
    }

    @Override
    public void take(RichPlan current, RichPlan best, LongToDoubleFunction heat) {
        Rounds whole = current.rounds;
        List<Part> parts = splitter.split(whole.orders(), habits.size());
        Stint stint = new Stint(context, parts);
        boolean plainTurn = context.rng().fraction() < plainShare;
        Outcome[] outcomes = new Outcome[parts.size()];
        context.crew().run(parts.size(), lane -> {
            Optional<Part> restricted = plainTurn ? Restriction.among(whole, parts.get(lane)) : Optional.empty();
            RichPart part = new RichPart(whole, restricted.orElse(parts.get(lane)), restricted.isPresent());
            Rounds start = part.start();
            if (start.rules.instance.possible.length == 0) {
                stint.skip(lane);
                outcomes[lane] = new Outcome(part, start, start);
            } else if (restricted.isPresent()) {
                PartAnnealer.Outcome plain = plainAnnealers
                        .get(lane)
                        .anneal(start.rules.instance, start.orders(), stint, whole.meanLeg(), heat);
                outcomes[lane] = new Outcome(part, timed(plain.best(), start), timed(plain.current(), start));
            } else {
                RichMoves moves = new RichMoves(start, habits.get(lane));
                stint.run(lane, RichMoves.BATCH, own -> moves.runBatch(heat.applyAsDouble(own)));
                outcomes[lane] = new Outcome(part, moves.best, moves.current());
            }
        });
        stint.end();
        merge(List.of(outcomes), current, best);
    }

    private static Rounds timed(Assignment plain, Rounds start) {
        EarliestStarts timing = new EarliestStarts(start.rules);
        return Timer.append(timing, plain.lists(), List.of(), List.of()) == Rounds.NOBODY ? timing.rounds : start;
    }

    private void merge(List<Outcome> outcomes, RichPlan current, RichPlan best) {
        outcomes.forEach(outcome -> outcome.part().writeTo(current, outcome.best()));
        if (current.rounds.cost() < best.rounds.cost()) {
            best.copy(current.rounds);
            context.budget().report(best.rounds.cost());
        }
        outcomes.forEach(outcome -> outcome.part().writeTo(current, outcome.current()));
    }
}
