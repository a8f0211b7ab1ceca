package org.homerounds.cli.vrplib;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.cli.CommandFailure;
import org.homerounds.cli.UserFiles;
import org.homerounds.cli.vrplib.VrpText.Row;
import org.homerounds.engine.Break;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Problem;
import org.homerounds.engine.TravelTimes;
import org.homerounds.engine.Visit;
import org.homerounds.engine.Window;
import org.jspecify.annotations.Nullable;

/** Reads VRPLIB instances: the classic ones with time windows, and those with a lunch break (HHSRP-LB). */
public final class VrpFile {
    private static final String LUNCH = "HHSRP-LB";
    private static final int MOST_NODES = 10_001;
    private static final int MOST_VEHICLES = 2000;
    private static final Set<String> KNOWN = Set.of("""
            NAME COMMENT TYPE DIMENSION VEHICLES CAPACITY SERVICE_TIME EDGE_WEIGHT_TYPE EDGE_WEIGHT_FORMAT
            BREAK_EARLIEST_START BREAK_LATEST_START BREAK_DURATION UNVISITED_PENALTY NODE_COORD_SECTION
            EDGE_WEIGHT_SECTION DEMAND_SECTION SERVICE_TIME_SECTION TIME_WINDOW_SECTION
            VEHICLES_ALLOWED_CLIENTS_SECTION DEPOT_SECTION""".split("\\s+"));

    private final VrpText text;
    private final int nodes;
    private final int vehicles;

    /** The classic sets count distances to one decimal. */
    private final int scale;

    private VrpFile(VrpText text) {
        this.text = text;
        expect("TYPE", LUNCH, "CVRPTW", "VRPTW");
        expect("EDGE_WEIGHT_TYPE", "EUC_2D", "EXPLICIT");
        scale = text.word("TYPE").equals(LUNCH) ? 1 : 10;
        nodes = count("DIMENSION", 1, MOST_NODES);
        vehicles = count("VEHICLES", 0, MOST_VEHICLES);
        if (text.has("DEPOT_SECTION")) {
            for (Row row : text.rows("DEPOT_SECTION")) {
                if (Math.abs(row.number(0)) != 1) {
                    throw row.fault("node 1 must be the only depot");
                }
            }
        }
    }

    /**
     * @throws CommandFailure naming the line at fault
     */
    public static Benchmark read(Path file) {
        String name = UserFiles.stem(file);
        try {
            return new VrpFile(new VrpText(UserFiles.text(file), KNOWN)).benchmark(name);
        } catch (IllegalArgumentException e) {
            throw new CommandFailure(file + ": " + e.getMessage());
        }
    }

    private Benchmark benchmark(String name) {
        List<Row> windows = text.numbered("TIME_WINDOW_SECTION", nodes);
        Window shift = window(windows.get(0));
        Caregiver caregiver = Caregiver.working(shift.earliest(), shift.latest())
                .withBreak(lunch())
                .withCapacity(text.has("CAPACITY") ? text.header("CAPACITY").integer(0) : Integer.MAX_VALUE);
        boolean allRequired = !text.has("UNVISITED_PENALTY");
        List<Row> services = text.has("SERVICE_TIME_SECTION") ? text.numbered("SERVICE_TIME_SECTION", nodes) : null;
        List<Row> demands = text.has("DEMAND_SECTION") ? text.numbered("DEMAND_SECTION", nodes) : null;
        List<List<Integer>> teams = text.has("VEHICLES_ALLOWED_CLIENTS_SECTION") ? teams() : null;
        List<Visit> visits = new ArrayList<>();
        for (int node = 1; node < nodes; node++) {
            int duration = services == null ? time(text.header("SERVICE_TIME"), 0) : time(services.get(node), 1);
            visits.add(Visit.at(node, duration)
                    .withWindows(List.of(window(windows.get(node))))
                    .withPenalty(allRequired ? Visit.REQUIRED : time(text.header("UNVISITED_PENALTY"), 0))
                    .withLoad(demands == null ? 0 : demands.get(node).integer(1))
                    .withCaregivers(teams == null ? null : teams.get(node)));
        }
        TravelTimes travel = text.word("EDGE_WEIGHT_TYPE").equals("EXPLICIT") ? matrix() : plane();
        return new Benchmark(
                name,
                new Problem(List.of(travel), Collections.nCopies(vehicles, caregiver), visits),
                scale,
                allRequired);
    }

    private @Nullable Break lunch() {
        if (Stream.of("BREAK_EARLIEST_START", "BREAK_LATEST_START", "BREAK_DURATION")
                .noneMatch(text::has)) {
            return null;
        }
        Row latest = text.header("BREAK_LATEST_START");
        return new Break(
                window(latest, time(text.header("BREAK_EARLIEST_START"), 0), time(latest, 0)),
                time(text.header("BREAK_DURATION"), 0));
    }

    private List<List<Integer>> teams() {
        List<List<Integer>> teams =
                Stream.<List<Integer>>generate(ArrayList::new).limit(nodes).toList();
        for (Row row : text.numbered("VEHICLES_ALLOWED_CLIENTS_SECTION", vehicles)) {
            for (int i = 1; i < row.values().size(); i++) {
                if (row.integer(i) < 2 || row.integer(i) > nodes) {
                    throw row.fault("there is no patient at node " + row.integer(i));
                }
                teams.get(row.integer(i) - 1).add(row.integer(0) - 1);
            }
        }
        return teams;
    }

    private TravelTimes matrix() {
        if (text.has("EDGE_WEIGHT_FORMAT")) {
            expect("EDGE_WEIGHT_FORMAT", "FULL_MATRIX");
        }
        int[] cells = text.rows("EDGE_WEIGHT_SECTION").stream()
                .flatMapToInt(row -> IntStream.range(0, row.values().size()).map(i -> time(row, i)))
                .toArray();
        if (cells.length != nodes * nodes) {
            throw new IllegalArgumentException(
                    "EDGE_WEIGHT_SECTION has " + cells.length + " values but needs " + nodes * nodes);
        }
        return (from, to) -> cells[from * nodes + to];
    }

    private TravelTimes plane() {
        List<Row> points = text.numbered("NODE_COORD_SECTION", nodes);
        double[] x = points.stream().mapToDouble(row -> row.number(1)).toArray();
        double[] y = points.stream().mapToDouble(row -> row.number(2)).toArray();
        double rounding = scale == 1 ? 0.5 : 1e-9;
        return (from, to) -> {
            double dx = x[from] - x[to];
            double dy = y[from] - y[to];
            return (int) (Math.sqrt(dx * dx + dy * dy) * scale + rounding);
        };
    }

    private Window window(Row row) {
        return window(row, time(row, 1), time(row, 2));
    }

    private static Window window(Row row, int earliest, int latest) {
        try {
            return new Window(earliest, latest);
        } catch (IllegalArgumentException e) {
            throw row.fault(String.valueOf(e.getMessage()));
        }
    }

    private int time(Row row, int index) {
        return (int) Math.min(Integer.MAX_VALUE, (long) row.integer(index) * scale);
    }

    private int count(String key, int least, int most) {
        int value = text.header(key).integer(0);
        if (value < least || value > most) {
            throw text.header(key).fault(key + " must be from " + least + " to " + most);
        }
        return value;
    }

    private void expect(String key, String... allowed) {
        if (!List.of(allowed).contains(text.word(key))) {
            throw text.header(key)
                    .fault(key + " is " + text.word(key) + " but must be " + String.join(" or ", allowed));
        }
    }
}
