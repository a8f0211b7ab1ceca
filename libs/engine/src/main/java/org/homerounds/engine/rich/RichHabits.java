package org.homerounds.engine.rich;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.homerounds.engine.Feature;
import org.homerounds.engine.Options;
import org.homerounds.engine.core.Context;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.rich.ruin.BreakShift;
import org.homerounds.engine.rich.ruin.CrossExchange;
import org.homerounds.engine.rich.ruin.Removal;
import org.homerounds.engine.rich.ruin.Room;
import org.homerounds.engine.rich.ruin.Ruin;
import org.homerounds.engine.rich.ruin.Scatter;
import org.homerounds.engine.rich.ruin.Strings;
import org.homerounds.engine.rich.ruin.TailExchange;
import org.homerounds.engine.rich.ruin.Thinning;
import org.homerounds.engine.schedule.Rules;
import org.homerounds.engine.search.Annealer;

/** One thread's operators for rich rules, and the annealer that learns about them. */
final class RichHabits {

    final Rng rng;
    final List<Function<Removal, Ruin>> ruinKinds = new ArrayList<>();
    final List<InsertionOrder> orderKinds;
    final Annealer annealer;

    private RichHabits(Rules rules, Options options, long seed) {
        rng = new Rng(seed);
        ruinKinds.addAll(List.of(removal -> Strings.shortOnes(removal, 4), Strings::longOnes, Strings::inTime));
        if (rules.hasSurcharges) {
            ruinKinds.addAll(List.of(Room::new, Thinning::new));
        }
        ruinKinds.add(Scatter::new);
        if (options.uses(Feature.TAILS) && rules.caregivers > 1) {
            ruinKinds.addAll(List.of(TailExchange::new, CrossExchange::new));
        }
        if (rules.hasBreaks) {
            ruinKinds.add(BreakShift::new);
        }
        orderKinds = InsertionOrder.suiting(rules);
        annealer = new Annealer(ruinKinds.size(), orderKinds.size(), options, rng);
    }

    /** One for each thread. */
    static List<RichHabits> crew(Rules rules, Context context) {
        return Stream.generate(() ->
                        new RichHabits(rules, context.options(), context.rng().next()))
                .limit(context.crew().size())
                .toList();
    }
}
