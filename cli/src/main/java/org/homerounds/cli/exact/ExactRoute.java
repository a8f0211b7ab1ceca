package org.homerounds.cli.exact;

import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.cli.exact.ExactModel.Timing;
import org.homerounds.engine.Break;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Problem;
import org.homerounds.engine.TravelTimes;

/** One caregiver's variables and constraints in the {@link ExactModel}. Node 0 is both ends, and node v + 1 is visit v. */
final class ExactRoute {
    private record Arc(int from, int to, Literal taken) {}

    private final CpModel model;
    private final Caregiver caregiver;
    private final List<Timing> timings;
    private final IntVar setsOut;
    private final IntVar returns;
    private final Literal idle;
    private final Map<Integer, Literal> makes = new TreeMap<>();
    private final List<Arc> arcs = new ArrayList<>();

    ExactRoute(CpModel model, Problem problem, int index, List<Timing> timings, LinearExprBuilder cost) {
        this.model = model;
        this.timings = timings;
        caregiver = problem.caregivers().get(index);
        setsOut = model.newIntVar(caregiver.start(), caregiver.end(), "");
        returns = model.newIntVar(caregiver.start(), caregiver.end(), "");
        idle = model.newBoolVar("");
        CircuitConstraint circuit = model.addCircuit();
        circuit.addArc(0, 0, idle);
        LinearExprBuilder load = LinearExpr.newBuilder();
        for (int node = 1; node <= timings.size(); node++) {
            Timing timing = timings.get(node - 1);
            if (timing.visit().allows(index)) {
                Literal made = model.newBoolVar("");
                makes.put(node, made);
                timing.madeBy().add(made);
                circuit.addArc(node, node, made.not());
                model.addImplication(made, idle.not());
                load.addTerm(made, timing.visit().load());
            }
        }
        model.addLessOrEqual(load, caregiver.capacity());
        model.addLessOrEqual(LinearExpr.sum(makes.values().toArray(Literal[]::new)), caregiver.maxVisits());
        addArcs(problem.travel().get(caregiver.mode()), circuit, cost);
        caregiver.breaks().forEach(this::addBreak);
    }

    List<Integer> read(CpSolver solver) {
        Map<Integer, Integer> next = arcs.stream()
                .filter(arc -> solver.booleanValue(arc.taken()))
                .collect(Collectors.toMap(Arc::from, Arc::to));
        return Stream.iterate(next.getOrDefault(0, 0), node -> node != 0, node -> next.getOrDefault(node, 0))
                .map(node -> node - 1)
                .toList();
    }

    private void addArcs(TravelTimes travel, CircuitConstraint circuit, LinearExprBuilder cost) {
        List<Integer> nodes =
                Stream.concat(Stream.of(0), makes.keySet().stream()).toList();
        for (int from : nodes) {
            for (int to : nodes) {
                int leg = travel.between(
                        from == 0
                                ? caregiver.origin()
                                : timings.get(from - 1).visit().place(),
                        to == 0
                                ? caregiver.destination()
                                : timings.get(to - 1).visit().place());
                if (from != to && leg >= 0) {
                    Literal taken = model.newBoolVar("");
                    arcs.add(new Arc(from, to, taken));
                    circuit.addArc(from, to, taken);
                    cost.addTerm(taken, leg);
                    IntVar leaves = from == 0 ? setsOut : timings.get(from - 1).departure();
                    model.addLessOrEqual(
                                    plus(leaves, leg),
                                    to == 0 ? returns : timings.get(to - 1).arrival())
                            .onlyEnforceIf(taken);
                }
            }
        }
    }

    /** The paper's y and y′: exactly one of the gaps before and after each service, or at the route's ends. */
    private void addBreak(Break rest) {
        IntVar start = model.newIntVar(rest.start().earliest(), rest.start().latest(), "");
        LinearExpr end = plus(start, rest.duration());
        List<Literal> choices = new ArrayList<>(List.of(idle));
        choices.add(gap(LinearExpr.constant(caregiver.start()), start, end, setsOut, idle.not()));
        choices.add(gap(returns, start, end, LinearExpr.constant(caregiver.end()), idle.not()));
        makes.forEach((node, made) -> {
            Timing timing = timings.get(node - 1);
            choices.add(gap(timing.arrival(), start, end, timing.start(), made));
            choices.add(gap(plus(timing.start(), timing.visit().duration()), start, end, timing.departure(), made));
        });
        model.addExactlyOne(choices);
    }

    private Literal gap(LinearArgument opens, IntVar start, LinearExpr end, LinearArgument closes, Literal exists) {
        Literal chosen = model.newBoolVar("");
        model.addImplication(chosen, exists);
        model.addLessOrEqual(opens, start).onlyEnforceIf(chosen);
        model.addLessOrEqual(end, closes).onlyEnforceIf(chosen);
        return chosen;
    }

    private static LinearExpr plus(IntVar variable, long constant) {
        return LinearExpr.affine(variable, 1, constant);
    }
}
