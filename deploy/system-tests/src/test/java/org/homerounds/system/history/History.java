package org.homerounds.system.history;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.homerounds.samples.MadeUpTown;

/** One day of a centre, in which everybody does anything in any order. */
final class History {
    final Office office = Office.get();
    final LocalDate date = office.newDate();
    final String day = Office.CENTRE + "/days/" + date;
    final Ledger ledger = new Ledger(office, day, date);
    final Random random;

    /** The kinds of warning that were confirmed. */
    final Set<String> seen = new HashSet<>();

    OffsetDateTime now = date.atTime(7, 0).atZone(MadeUpTown.ZONE).toOffsetDateTime();
    int step;

    private record Step(String name, Supplier<String> action) {}

    private final long seed;
    private final List<Step> steps = new ArrayList<>();
    private final List<Phone> phones = new ArrayList<>();
    private final List<String> told = new ArrayList<>();

    History(long seed) {
        this.seed = seed;
        random = new Random(seed * 7919);
        office.admin.post(day + "/fill", null).expect(201);
        ListSteps list = new ListSteps(this);
        may(2, "change a patient", list::changePatient);
        may(1, "change an absence", list::changeAbsence);
        may(1, "refill", list::refill);
        may(2, "follow the registers", list::settleDifferences);
        may(3, "edit the list", list::edit);
        may(1, "import", list::importSheet);
        for (int i = 0; i < office.planners.size(); i++) {
            Planner planner = new Planner(this, office.planners.get(i));
            may(1, "planner " + i + " plans", planner::plan);
            may(2, "planner " + i + " replans", planner::replan);
            may(2, "planner " + i + " edits", planner::edit);
            may(5, "planner " + i + " publishes", planner::publish);
        }
        office.phones.forEach((id, account) -> phones.add(new Phone(this, id, account)));
        phones.forEach(phone -> may(3, "phone", phone::report));
    }

    private void may(int weight, String name, Supplier<String> action) {
        steps.addAll(Collections.nCopies(weight, new Step(name, action)));
    }

    <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Fails with the whole story. */
    void run(int length) {
        try {
            for (step = 0; step < length; step++) {
                Step next = any(steps);
                told.add(now.toLocalTime() + " " + next.name);
                told.add("      " + next.action.get());
                ledger.check(now);
                now = now.plusMinutes(random.nextInt(2 * 600 / length));
            }
            phones.forEach(Phone::connect);
            ledger.check(now);
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(
                    "Seed " + seed + " on " + date + ":\n" + String.join("\n", told) + "\n" + e.getMessage(), e);
        }
    }
}
