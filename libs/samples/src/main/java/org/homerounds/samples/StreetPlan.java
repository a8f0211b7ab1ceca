package org.homerounds.samples;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** The made-up town's roads, on the lattice that {@link Terrain} bends. Only three of them cross the river. */
final class StreetPlan {
    private static final String RESIDENTIAL = "residential";
    private static final double GAP_CHANCE = 0.2;
    private static final String FIRST_WORDS = "Acorn Alder Anchor Apple Ash Aspen Baker Barley Beacon Beech Bell Birch "
            + "Bramble Candle Cedar Chapel Cherry Clover Cooper Copper Damson Dove Elder Elm Falcon Fennel Finch Forge "
            + "Foxglove Garden Glover Hawthorn Hazel Heather Heron Holly Ivy Juniper Kestrel Lantern Laurel Linden "
            + "Maple Market Mason Meadow Mulberry Oak Orchard Otter Pear Plover Poplar Potter Primrose Quarry Robin "
            + "Rowan Saddler Sorrel Sparrow Spring Swan Tanner Thistle Walnut Weaver Willow Yarrow Yew";
    private static final String LAST_WORDS = "Street Lane Road Way Row Close Walk Terrace Rise Crescent";

    record Corner(int x, int y) {}

    /** @param kind its OpenStreetMap highway tag */
    record Road(String name, String kind, boolean oneWay, List<Corner> corners) {
        boolean isResidential() {
            return kind.equals(RESIDENTIAL);
        }
    }

    private final Random random = new Random(7);
    private final List<Road> roads = new ArrayList<>();
    private final Set<Set<Corner>> paved = new HashSet<>();
    private final List<String> names = new ArrayList<>();

    private StreetPlan() {
        for (String first : FIRST_WORDS.split(" ", -1)) {
            for (String last : LAST_WORDS.split(" ", -1)) {
                names.add(first + " " + last);
            }
        }
        Collections.shuffle(names, random);
    }

    static List<Road> draw() {
        StreetPlan plan = new StreetPlan();
        plan.addThroughRoads();
        for (int y = -Terrain.HALF_HEIGHT; y <= Terrain.HALF_HEIGHT; y++) {
            plan.addStreets(
                    y % 2 == 0
                            ? line(-Terrain.HALF_WIDTH, y, Terrain.HALF_WIDTH, y)
                            : line(Terrain.HALF_WIDTH, y, -Terrain.HALF_WIDTH, y));
        }
        for (int x = -Terrain.HALF_WIDTH; x <= Terrain.HALF_WIDTH; x++) {
            plan.addStreets(line(x, -Terrain.HALF_HEIGHT, x, Terrain.HALF_HEIGHT));
        }
        return plan.connectedRoads();
    }

    private void addThroughRoads() {
        addThroughRoad("High Street", "primary", line(-31, 4, 31, 4));
        addThroughRoad("Old Bridge Road", "primary", line(0, -25, 0, 25));
        addThroughRoad("West Bridge Road", "secondary", line(-20, -19, -20, 13));
        addThroughRoad("East Bridge Road", "secondary", line(22, -20, 22, 14));
        addThroughRoad("Southern Way", "secondary", line(-27, -11, 29, -11));
        addThroughRoad("Ridge Road", "tertiary", line(-14, 19, 17, 19));
        addThroughRoad("Combe Hill", "tertiary", line(-20, 13, -14, 19));
        addThroughRoad("Lark Hill", "tertiary", line(22, 14, 17, 19));
        addThroughRoad("Abbey Avenue", "tertiary", line(0, 4, 15, 19));
        addThroughRoad("Mill Avenue", "tertiary", line(-11, -11, 0, -22));
        addThroughRoad("North Quay", "tertiary", line(-20, 1, 22, 1));
        addThroughRoad("South Quay", "tertiary", line(-6, -1, 12, -1));
        addThroughRoad("Marsh Road", "tertiary", line(12, -1, 22, -11));
    }

    private void addThroughRoad(String name, String kind, List<Corner> corners) {
        roads.add(new Road(name, kind, false, corners));
        for (int corner = 1; corner < corners.size(); corner++) {
            paved.add(Set.of(corners.get(corner - 1), corners.get(corner)));
        }
    }

    /** Cuts a line of the lattice into streets, with gaps that make for long blocks and dead ends. */
    private void addStreets(List<Corner> line) {
        int start = 0;
        for (int end = 1; end <= line.size(); end++) {
            if (end == line.size() || !takesStreet(line.get(end - 1), line.get(end))) {
                if (end - start > 2) {
                    List<Corner> corners = line.subList(start, end);
                    roads.add(new Road(names.remove(names.size() - 1), RESIDENTIAL, isOneWay(corners), corners));
                }
                start = end;
            }
        }
    }

    private boolean takesStreet(Corner from, Corner to) {
        return Terrain.isBuiltUp(from.x, from.y)
                && Terrain.isBuiltUp(to.x, to.y)
                && !paved.contains(Set.of(from, to))
                && (isInOldTown(from) || random.nextDouble() > GAP_CHANCE);
    }

    /** The old town has no gaps, so its one-way streets, which run east and west by turns, trap nobody. */
    private static boolean isOneWay(List<Corner> corners) {
        return corners.get(0).y == corners.get(1).y
                && corners.get(0).y > 0
                && corners.stream().filter(StreetPlan::isInOldTown).count() > 6;
    }

    private static boolean isInOldTown(Corner corner) {
        return Terrain.OLD_TOWN.blocksTo(corner.x, corner.y) < 6;
    }

    private List<Road> connectedRoads() {
        Set<Corner> reached = new HashSet<>(roads.get(0).corners);
        for (int before = 0; before < reached.size(); ) {
            before = reached.size();
            for (Road road : roads) {
                if (road.corners.stream().anyMatch(reached::contains)) {
                    reached.addAll(road.corners);
                }
            }
        }
        return roads.stream().filter(road -> reached.containsAll(road.corners)).toList();
    }

    /** Straight or diagonal. */
    private static List<Corner> line(int fromX, int fromY, int toX, int toY) {
        List<Corner> corners = new ArrayList<>();
        for (int step = 0; step <= Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY)); step++) {
            corners.add(
                    new Corner(fromX + step * Integer.signum(toX - fromX), fromY + step * Integer.signum(toY - fromY)));
        }
        return corners;
    }
}
