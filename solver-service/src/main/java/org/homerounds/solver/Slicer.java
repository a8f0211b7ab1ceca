package org.homerounds.solver;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.homerounds.engine.Algorithm;
import org.homerounds.engine.Checkpoint;
import org.homerounds.engine.Monitor;
import org.homerounds.engine.Options;
import org.homerounds.engine.WeekCheckpoint;
import org.homerounds.formats.json.Json;
import org.homerounds.model.work.Schedule;
import org.homerounds.planning.Planner;
import org.homerounds.planning.week.WeekPlanner;
import org.homerounds.platform.events.SearchOrder;
import org.homerounds.platform.events.SolveRequest;
import org.homerounds.platform.events.SolveResult;
import org.jspecify.annotations.Nullable;

/** Runs a search from where its request says it stands, for one slice. */
sealed interface Slicer {
    /** @param rest null once the search is over */
    record Slice(SolveResult found, @Nullable SolveRequest rest) {}

    Slice run(SolveRequest request, Duration length, Monitor monitor);

    /** Of a day. */
    record OfDay(Planner planner) implements Slicer {
        @Override
        public Slice run(SolveRequest request, Duration length, Monitor monitor) {
            Checkpoint from = checkpoint(request, Checkpoint.class)
                    .or(() -> planner.start().map(Checkpoint::startingFrom))
                    .orElse(null);
            Checkpoint next = planner.solver().slice(options(request), from, length, monitor);
            Schedule schedule = next.progress() < 1 ? planner.schedule(next.best()) : planner.advised(next.best());
            return new Slice(
                    new SolveResult.Found(request.search(), told(next.progress()), schedule),
                    rest(request, next.progress(), next));
        }
    }

    /** Of a week. */
    record OfWeek(WeekPlanner planner) implements Slicer {
        @Override
        public Slice run(SolveRequest request, Duration length, Monitor monitor) {
            WeekCheckpoint next = planner.slice(
                    options(request), checkpoint(request, WeekCheckpoint.class).orElse(null), length, monitor);
            return new Slice(
                    new SolveResult.WeekFound(
                            request.search(), told(next.progress()), next.cost(), planner.schedule(next)),
                    rest(request, next.progress(), next));
        }
    }

    private static <T> Optional<T> checkpoint(SolveRequest request, Class<T> type) {
        return Optional.ofNullable(request.checkpoint())
                .filter(tree -> !tree.isNull())
                .map(tree -> Json.read(Json.write(tree), type));
    }

    private static @Nullable SolveRequest rest(SolveRequest request, double progress, Object checkpoint) {
        return progress < 1
                ? new SolveRequest(
                        request.order(),
                        request.search(),
                        request.lane(),
                        Json.tree(checkpoint, JsonNode.class),
                        request.week())
                : null;
    }

    /** No rounding may make a search that goes on look over. */
    private static double told(double progress) {
        return progress < 1 ? Math.min(progress, 0.99) : 1;
    }

    private static Options options(SolveRequest request) {
        SearchOrder order = request.order();
        return new Options(
                Algorithm.valueOf(order.algorithm().toUpperCase(Locale.ROOT)),
                order.seed() + request.search(),
                1,
                order.seconds() == null ? null : Duration.ofMillis(Math.round(order.seconds() * 1000)),
                order.iterations(),
                Map.of(),
                Set.of(),
                order.stopEarly());
    }
}
