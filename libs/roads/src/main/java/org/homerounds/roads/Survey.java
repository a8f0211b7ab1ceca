package org.homerounds.roads;

import static java.util.Objects.requireNonNull;
import static org.homerounds.model.travel.TravelMatrix.NO_ROUTE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.travel.TravelMode;
import org.jspecify.annotations.Nullable;

/** Lays one mode's tiles into a day's matrix. Places that share a location are measured once. A tile's trips run
 * from kerb to kerb, and the matrix's from door to door. */
final class Survey {
    private static final int UNMEASURED = -2;
    private static final int NOWHERE = -1;

    private static final double METRES_PER_DEGREE = 111_000;

    /** Doors this close are in one building, even if they are reached from different streets. */
    private static final double ONE_BUILDING_METRES = 15;

    /** Nobody moves a vehicle this little along a road. */
    private static final int ONE_STOP_METRES = 40;

    private final List<@Nullable Location> places;

    private final int size;
    private final int[] seconds;
    private final int[] metres;
    private final Map<Location, Integer> firstPlaceAt = new LinkedHashMap<>();
    /** For each place, the first one at its location, whose row and column receive the tiles. */
    private final int[] first;

    /** The seconds between each first place and its kerb. */
    private final int[] walks;

    private final Map<Integer, Reason> faults = new HashMap<>();

    private Survey(List<@Nullable Location> places) {
        this.places = places;
        size = places.size();
        walks = new int[size];
        seconds = new int[Math.multiplyExact(size, size)];
        metres = new int[seconds.length];
        Arrays.fill(seconds, UNMEASURED);
        first = new int[size];
        for (int place = 0; place < size; place++) {
            Location location = places.get(place);
            Integer earlier = location == null ? Integer.valueOf(NOWHERE) : firstPlaceAt.putIfAbsent(location, place);
            first[place] = earlier == null ? place : earlier;
        }
    }

    /** @param places the centre, the visits, then caregivers' own starts and ends; null for one that is not to be measured */
    static Survey take(TravelProvider provider, TravelMode mode, List<@Nullable Location> places) {
        Survey survey = new Survey(places);
        List<Location> locations = List.copyOf(survey.firstPlaceAt.keySet());
        if (locations.size() > 1) {
            provider.measure(mode, locations, locations, survey::lay);
            survey.refuseCutOffCentre();
        }
        return survey;
    }

    private void lay(Tile tile) {
        tile.faults().forEach((location, reason) -> faults.put(placeAt(location), reason));
        if (faults.containsKey(0)) {
            // At once, so that no more tiles are paid for.
            throw BadCentre.because(faults.get(0));
        }
        tile.walks()
                .forEach((location, far) -> walks[placeAt(location)] =
                        (int) Math.round(far / StraightLine.metresPerSecond(TravelMode.FOOT)));
        int[] columns = tile.to().stream().mapToInt(this::placeAt).toArray();
        for (int row = 0; row < tile.from().size(); row++) {
            int start = placeAt(tile.from().get(row)) * size;
            for (int column = 0; column < columns.length; column++) {
                seconds[start + columns[column]] = tile.seconds(row, column);
                metres[start + columns[column]] = tile.metres(row, column);
            }
        }
    }

    private int placeAt(Location location) {
        return requireNonNull(firstPlaceAt.get(location), "A tile holds a location that was not asked for");
    }

    /** Why the place cannot be visited from the centre, if it cannot. */
    @Nullable
    Reason fault(int place) {
        Reason named = faults.get(first[place]);
        return named != null || joined(0, first[place]) ? named : Reason.NO_ROUTE;
    }

    /** A centre is also at fault when it reaches no visit, although visits reach each other. */
    private void refuseCutOffCentre() {
        List<Integer> visits = firstPlaceAt.values().stream()
                .filter(place -> place > 0 && !faults.containsKey(place))
                .toList();
        boolean cutOff = visits.stream().noneMatch(visit -> joined(0, visit))
                && visits.stream().anyMatch(a -> visits.stream().anyMatch(b -> a < b && joined(a, b)));
        if (cutOff) {
            throw BadCentre.because(Reason.NO_ROUTE);
        }
    }

    private boolean joined(int a, int b) {
        return a == b || (seconds[a * size + b] != NO_ROUTE && seconds[b * size + a] != NO_ROUTE);
    }

    /** Completes the matrix in place, which ends this survey's use. */
    TravelMatrix finish(double factor, int parkingSeconds) {
        boolean[] usable = new boolean[size];
        for (int place = 0; place < size; place++) {
            usable[place] = first[place] != NOWHERE && fault(place) == null;
        }
        // Backwards, so that a measured cell is read by all its later copies before it is itself rewritten.
        for (int from = size - 1; from >= 0; from--) {
            for (int to = size - 1; to >= 0; to--) {
                int cell = from * size + to;
                if (from != to && !(usable[from] && usable[to])) {
                    seconds[cell] = NO_ROUTE;
                    metres[cell] = NO_ROUTE;
                } else if (first[from] == first[to]) {
                    seconds[cell] = 0;
                    metres[cell] = 0;
                } else {
                    copy(
                            first[from] * size + first[to],
                            cell,
                            factor,
                            parkingSeconds + walks[first[from]] + walks[first[to]]);
                }
            }
        }
        walkBetweenNeighbours();
        return new TravelMatrix(size, seconds, metres);
    }

    /** Being near is not enough beyond one building, since a river or a railway may lie between. */
    private void walkBetweenNeighbours() {
        double[] north = places.stream()
                .mapToDouble(place -> place == null ? Double.NaN : place.lat() * METRES_PER_DEGREE)
                .toArray();
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                int cell = from * size + to;
                boolean oneStop = metres[cell] <= ONE_STOP_METRES;
                if ((oneStop || Math.abs(north[from] - north[to]) <= ONE_BUILDING_METRES)
                        && seconds[cell] != NO_ROUTE
                        && from != to) {
                    double apart = requireNonNull(places.get(from)).metresTo(requireNonNull(places.get(to)));
                    if (oneStop || apart <= ONE_BUILDING_METRES) {
                        walkIfQuicker(cell, apart);
                        walkIfQuicker(to * size + from, apart);
                    }
                }
            }
        }
    }

    private void walkIfQuicker(int cell, double apart) {
        int walk = (int) Math.round(StraightLine.seconds(TravelMode.FOOT, apart));
        if (walk < seconds[cell]) {
            seconds[cell] = walk;
            metres[cell] = Math.min(metres[cell], (int) Math.round(apart));
        }
    }

    private void copy(int measured, int cell, double factor, int extraSeconds) {
        int time = seconds[measured];
        if (time == UNMEASURED) {
            throw new IllegalStateException("The provider's tiles leave a gap");
        }
        seconds[cell] = time == NO_ROUTE ? NO_ROUTE : (int) Math.round(time * factor) + extraSeconds;
        metres[cell] = metres[measured];
    }
}
