package org.homerounds.planning;

import java.util.ArrayList;
import java.util.List;
import org.homerounds.engine.Break;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Problem;
import org.homerounds.engine.TravelTimes;
import org.homerounds.engine.Visit;
import org.homerounds.engine.Window;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.work.Workload;

/** States a workload in the engine's terms. Caregivers and visits keep their indexes. */
final class Problems {
    private Problems() {}

    static Problem of(Workload workload, Travel travel) {
        // Modes that share a matrix, as all do in a day with its own, share the engine's copy of it.
        List<TravelMatrix> matrices = new ArrayList<>();
        List<Caregiver> caregivers = new ArrayList<>();
        for (Workload.Worker worker : workload.caregivers()) {
            TravelMatrix matrix = travel.matrix(worker.mode());
            if (!matrices.contains(matrix)) {
                matrices.add(matrix);
            }
            caregivers.add(caregiver(worker).withMode(matrices.indexOf(matrix)));
        }
        List<List<Integer>> teams = workload.teams().stream().map(List::copyOf).toList();
        List<Visit> visits = new ArrayList<>();
        for (Workload.Task task : workload.visits()) {
            boolean setAside = travel.setAside().containsKey(visits.size());
            visits.add(Visit.at(visits.size() + 1, task.seconds())
                    .withWindows(task.windows().stream().map(Problems::window).toList())
                    .withPenalty(task.penalty())
                    .withLoad(task.load())
                    .withCaregivers(setAside ? List.of() : teams.get(task.team())));
        }
        return new Problem(
                matrices.stream().<TravelTimes>map(matrix -> matrix::seconds).toList(), caregivers, visits);
    }

    private static Caregiver caregiver(Workload.Worker worker) {
        Workload.Rest rest = worker.rest();
        return Caregiver.working(worker.start(), worker.end())
                .withBreak(rest == null ? null : new Break(window(rest.start()), rest.seconds()))
                .withCapacity(worker.capacity())
                .withMaxVisits(worker.maxVisits());
    }

    private static Window window(Workload.Span span) {
        return new Window(span.earliest(), span.latest());
    }
}
