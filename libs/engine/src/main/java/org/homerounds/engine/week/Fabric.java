package org.homerounds.engine.week;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.homerounds.engine.Due;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Target;
import org.homerounds.engine.Visit;
import org.homerounds.engine.WeekRules;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.Task;
import org.jspecify.annotations.Nullable;

/** A week in the form that its search reads. It never changes, so threads share it. */
public final class Fabric {
    static final int NONE = -1;

    private static final double GREATEST_RATE = 10_000;

    final WeekRules rules;
    final WeekRules.Continuity prices;
    final List<Problem> problems;
    final List<Instance> instances;
    final int days;
    final int allDays;
    final int caregivers;
    final int patients;
    final Terms terms;

    // By day, then by the day's index.
    final int[][] caregiver;
    final int[][] patient;
    final int[][] series;
    final int[][] movable;

    /** By day, then by the week's number: the day's index, or {@link #NONE}. */
    final int[][] indexOfCaregiver;

    final int[][] indexOfSeries;

    /** By day and patient. */
    final int[][][] visitsOfPatient;

    /** By movable and day. */
    final int[][][] visitsOfMovable;

    final int[][] patterns;

    /** By day. Their penalties are raised by the price of a face, so that none is left out to save one. */
    final Task[][] tasks;

    /** By series: whether it can be made twice or has a target, so that its time matters. */
    final boolean[] recurs;

    public Fabric(List<Problem> problems, List<Instance> instances, WeekRules rules) {
        this.rules = rules;
        this.problems = problems;
        this.instances = instances;
        prices = rules.continuity();
        days = problems.size();
        allDays = (1 << days) - 1;
        caregiver = table(WeekRules.Day::caregivers);
        patient = table(WeekRules.Day::patients);
        series = table(WeekRules.Day::series);
        caregivers = count(caregiver);
        patients = count(patient);
        terms = new Terms(problems, rules, caregivers);
        indexOfCaregiver = inverse(caregiver);
        indexOfSeries = inverse(series);
        visitsOfPatient = Arrays.stream(patient).map(this::byPatient).toArray(int[][][]::new);
        visitsOfMovable = rules.movables().stream().map(this::byDay).toArray(int[][][]::new);
        patterns = rules.movables().stream().map(one -> ints(one.patterns())).toArray(int[][]::new);
        movable = Arrays.stream(series).map(day -> nones(day.length)).toArray(int[][]::new);
        for (int m = 0; m < patterns.length; m++) {
            for (int day = 0; day < days; day++) {
                for (int visit : visitsOfMovable[m][day]) {
                    movable[day][visit] = m;
                }
            }
        }
        recurs = recurring();
        tasks = instances.stream()
                .map(day -> Arrays.stream(day.tasks)
                        .map(task -> task.withPenalty(
                                (int) Math.min(Integer.MAX_VALUE, (long) task.penalty() + prices.face())))
                        .toArray(Task[]::new))
                .toArray(Task[][]::new);
    }

    static boolean holds(int days, int day) {
        return (days >> day & 1) != 0;
    }

    boolean isDue(int day, int visit, int[] chosen) {
        return movable[day][visit] == NONE || holds(chosen[movable[day][visit]], day);
    }

    /** What it costs that a movable is due on this day, for each of its visits. */
    int offDayCost(int day, int visit) {
        int usual = movable[day][visit] == NONE
                ? 0
                : rules.movables().get(movable[day][visit]).usualDays();
        return usual == 0 || holds(usual, day) ? 0 : prices.offDay();
    }

    /** The visit within its series' spread, and within half of that of its own target. Null if it has no such start. */
    @Nullable
    Task held(int day, int visit, int anchor) {
        Task task = tasks[day][visit];
        Target target = problems.get(day).visits().get(visit).target();
        int from = noon(day) + anchor;
        int to = from + prices.spread();
        if (target != null && target.lateRate() > 0) {
            int middle = (target.earliest() + target.latest()) / 2;
            from = Math.max(from, Math.min(target.earliest(), middle - prices.spread() / 2));
            to = Math.min(to, Math.max(target.latest(), middle + prices.spread() / 2));
        }
        return task.earliestEnd(from) <= to + task.duration() ? task.within(from, to) : null;
    }

    /** With the week's price on its lateness, unless it has a time of its own to keep. */
    Visit priced(int day, int index) {
        Visit visit = problems.get(day).visits().get(index);
        Due due = visit.due();
        if (due == null || visit.target() != null || prices.lateness() == 0) {
            return visit;
        }
        int late = due.time() + rules.days().get(day).margin();
        return visit.withTarget(new Target(late, late, 0, Math.min(GREATEST_RATE, prices.lateness() * due.rate())));
    }

    int noon(int day) {
        return rules.days().get(day).noon();
    }

    static int[] ints(List<Integer> numbers) {
        return numbers.stream().mapToInt(Integer::intValue).toArray();
    }

    static List<Integer> list(int[] numbers) {
        return Arrays.stream(numbers).boxed().toList();
    }

    /** By visit: its caregiver, or {@link #NONE}. */
    static int[] owners(Solution plan, int visits) {
        int[] owners = nones(visits);
        for (int c = 0; c < plan.routes().size(); c++) {
            for (int visit : plan.routes().get(c)) {
                owners[visit] = c;
            }
        }
        return owners;
    }

    static int[] nones(int count) {
        int[] numbers = new int[count];
        Arrays.fill(numbers, NONE);
        return numbers;
    }

    private int[][] table(Function<WeekRules.Day, List<Integer>> column) {
        return rules.days().stream().map(column).map(Fabric::ints).toArray(int[][]::new);
    }

    private static int count(int[][] numbers) {
        return 1 + Arrays.stream(numbers).flatMapToInt(Arrays::stream).max().orElse(NONE);
    }

    private static int[][] inverse(int[][] numbers) {
        int count = count(numbers);
        int[][] indexes = new int[numbers.length][];
        for (int day = 0; day < numbers.length; day++) {
            indexes[day] = nones(count);
            for (int index = 0; index < numbers[day].length; index++) {
                indexes[day][numbers[day][index]] = index;
            }
        }
        return indexes;
    }

    private int[][] byPatient(int[] owners) {
        int[][] visits = new int[patients][];
        Arrays.fill(visits, new int[0]);
        for (int visit = 0; visit < owners.length; visit++) {
            int[] more = Arrays.copyOf(visits[owners[visit]], visits[owners[visit]].length + 1);
            more[more.length - 1] = visit;
            visits[owners[visit]] = more;
        }
        return visits;
    }

    private int[][] byDay(WeekRules.Movable one) {
        return IntStream.range(0, days)
                .mapToObj(day -> one.visits().stream()
                        .mapToInt(indexes -> indexes.get(day))
                        .filter(visit -> visit != WeekRules.ABSENT)
                        .toArray())
                .toArray(int[][]::new);
    }

    private boolean[] recurring() {
        int[] longest = Arrays.stream(patterns)
                .mapToInt(own -> Arrays.stream(own)
                        .boxed()
                        .max(Comparator.comparingInt(Integer::bitCount))
                        .orElseThrow())
                .toArray();
        boolean[] seen = new boolean[count(series)];
        boolean[] again = new boolean[seen.length];
        for (int day = 0; day < days && prices.offTime() > 0; day++) {
            for (int visit = 0; visit < series[day].length; visit++) {
                if (isDue(day, visit, longest)) {
                    again[series[day][visit]] = seen[series[day][visit]]
                            || problems.get(day).visits().get(visit).target() != null;
                    seen[series[day][visit]] = true;
                }
            }
        }
        return again;
    }
}
