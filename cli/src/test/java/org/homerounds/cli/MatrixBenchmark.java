package org.homerounds.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.formats.json.DayJson;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.Surveyor;
import org.homerounds.roads.Tile;
import org.homerounds.roads.osm.OsmRoads;

/** Times the embedded matrix against GraphHopper's routes pair by pair. It is run by hand; see docs/roads.md. */
public final class MatrixBenchmark {
    private static final int MOST_PLACES_PAIR_BY_PAIR = 400;

    private MatrixBenchmark() {}

    /** Takes a road file, a folder for its import, and any number of days. */
    public static void main(String[] args) throws IOException {
        System.out.printf(
                "%d cores, %d MB of heap%n",
                Runtime.getRuntime().availableProcessors(), Runtime.getRuntime().maxMemory() >> 20);
        try (OsmRoads roads = OsmRoads.open(Path.of(args[0]), Path.of(args[1]))) {
            for (int day = 2; day < args.length; day++) {
                time(roads, Sites.of(DayJson.read(Files.readAllBytes(Path.of(args[day])))));
            }
        }
    }

    /** The matrix goes first, so the first day's pays for warming up the JVM. */
    private static void time(OsmRoads roads, Sites day) {
        long start = System.nanoTime();
        double busyBefore = processorSeconds();
        TravelMatrix matrix = new Surveyor(roads)
                .measure(new Sites(day.centre(), day.visits(), Set.of(TravelMode.CAR), 1, 0))
                .matrix(TravelMode.CAR);
        double together = secondsSince(start);
        System.out.printf(
                "%d x %<d: %.2f s, and %.2f s of processor time%n",
                matrix.size(), together, processorSeconds() - busyBefore);
        if (matrix.size() <= MOST_PLACES_PAIR_BY_PAIR) {
            List<Location> places = Stream.concat(Stream.of(day.centre()), day.visits().stream())
                    .distinct()
                    .toList();
            List<Tile> betweenKerbs = new ArrayList<>();
            roads.measure(TravelMode.CAR, places, places, betweenKerbs::add);
            start = System.nanoTime();
            int difference = largestDifference(roads, places, betweenKerbs.get(0));
            double singly = secondsSince(start);
            System.out.printf(
                    "  pair by pair, on all cores too: %.2f s, %.0f times as long; largest difference %d s%n",
                    singly, singly / together, difference);
        }
    }

    private static int largestDifference(OsmRoads roads, List<Location> places, Tile matrix) {
        return IntStream.range(0, matrix.seconds().length)
                .parallel()
                .filter(cell -> matrix.seconds()[cell] != TravelMatrix.NO_ROUTE)
                .map(cell -> Math.abs(matrix.seconds()[cell]
                        - roads.trip(TravelMode.CAR, places.get(cell / places.size()), places.get(cell % places.size()))
                                .orElseThrow()
                                .seconds()))
                .max()
                .orElse(0);
    }

    /** Unlike the clock, it does not count what else the machine is doing. */
    private static double processorSeconds() {
        Duration busy = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
        return (double) busy.toMillis() / 1000;
    }

    private static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }
}
