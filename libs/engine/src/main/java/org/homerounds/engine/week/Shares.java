package org.homerounds.engine.week;

import java.util.List;
import java.util.stream.IntStream;
import org.homerounds.engine.WeekSolution;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.schedule.Ledger;
import org.homerounds.engine.schedule.Rounds;
import org.homerounds.engine.schedule.Rules;
import org.homerounds.engine.schedule.WorkingDay;

/** Each caregiver's share of their week on one day, laid on that day's rules as a shift and a cap on work. */
final class Shares {
    private static final int FROM = 0;
    private static final int TO = 1;
    private static final int MOST_WORK = 2;
    private static final int STRIDE = 3;

    private final Rules rules;
    private final Ledger ledger;
    private final IntSet touched;

    /** Before any route is made under the rules. */
    Shares(Rules rules, List<WeekSolution.Duty> duties) {
        this.rules = rules;
        ledger = new Ledger(STRIDE * duties.size());
        touched = new IntSet(duties.size());
        for (int c = 0; c < duties.size(); c++) {
            set(c, duties.get(c).from(), duties.get(c).to(), duties.get(c).mostWork());
        }
        commit();
    }

    int from(int caregiver) {
        return (int) ledger.get(STRIDE * caregiver + FROM);
    }

    int to(int caregiver) {
        return (int) ledger.get(STRIDE * caregiver + TO);
    }

    int mostWork(int caregiver) {
        return (int) ledger.get(STRIDE * caregiver + MOST_WORK);
    }

    boolean isEmpty(int caregiver) {
        return to(caregiver) < from(caregiver);
    }

    boolean holds(int caregiver, int time) {
        return from(caregiver) <= time && time <= to(caregiver);
    }

    void set(int caregiver, int from, int to, int mostWork) {
        ledger.set(STRIDE * caregiver + FROM, from);
        ledger.set(STRIDE * caregiver + TO, to);
        ledger.set(STRIDE * caregiver + MOST_WORK, mostWork);
        touched.add(caregiver);
        apply(caregiver);
    }

    private void apply(int caregiver) {
        rules.tasks[rules.origin(caregiver)] = Task.activity(from(caregiver), to(caregiver), 0);
        rules.tasks[rules.destination(caregiver)] = rules.tasks[rules.origin(caregiver)];
        rules.costs.waiting().capWork(caregiver, mostWork(caregiver));
    }

    void commit() {
        ledger.commit();
        touched.clear();
    }

    void rollBack() {
        ledger.rollBack(0);
        for (int i = 0; i < touched.size(); i++) {
            apply(touched.get(i));
        }
        touched.clear();
    }

    /** With what the settled routes take of them. */
    List<WeekSolution.Duty> duties(Rounds rounds) {
        return IntStream.range(0, rules.caregivers)
                .mapToObj(c -> {
                    WorkingDay route = rounds.size(c) == 0 ? new WorkingDay(0, 0, 0) : WorkingDay.of(rounds, c);
                    return new WeekSolution.Duty(from(c), to(c), mostWork(c), route.start(), route.end(), route.work());
                })
                .toList();
    }
}
