package org.homerounds.roads.osm;

import static com.graphhopper.util.DistancePlaneProjection.DIST_PLANE;

import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import java.util.ArrayList;
import java.util.List;

/**
 * The spot on a road where a trip starts or ends.
 *
 * @param junction the one at which it lies, or {@link #BETWEEN_JUNCTIONS}
 * @param leaving the lanes along which a trip can start
 * @param arriving those along which one can end
 */
record Kerb(int junction, List<Lane> leaving, List<Lane> arriving) {
    static final int BETWEEN_JUNCTIONS = -1;

    /** GraphHopper takes spots this close together for one, even on a one-way street. */
    private static final double SAME_SPOT_METRES = 0.1;

    /**
     * One direction of an edge, and how far along it the kerb lies.
     *
     * @param key GraphHopper's number for the edge in this direction
     * @param share from 0 at its start to 1 at its end
     */
    record Lane(int key, double seconds, double metres, double share) {
        long fromStart() {
            return part(share);
        }

        long toEnd() {
            return part(1 - share);
        }

        /** The trip to another kerb on the same lane, which passes no junction and so is not in the hierarchy. */
        long to(Lane other) {
            double ahead = other.share - share;
            return ahead * metres < -SAME_SPOT_METRES ? Cost.UNREACHED : part(Math.max(0, ahead));
        }

        private long part(double part) {
            return Cost.of(part * seconds, part * metres);
        }
    }

    static Kerb at(Snap snap, BaseGraph graph, Weighting weighting) {
        List<Lane> leaving = new ArrayList<>();
        if (snap.getSnappedPosition() == Snap.Position.TOWER) {
            List<Lane> arriving = new ArrayList<>();
            for (EdgeIterator edge = graph.createEdgeExplorer().setBaseNode(snap.getClosestNode()); edge.next(); ) {
                addIfOpen(leaving, edge, false, 0, weighting);
                addIfOpen(arriving, edge, true, 1, weighting);
            }
            return new Kerb(snap.getClosestNode(), leaving, arriving);
        }
        PointList line = snap.getClosestEdge().fetchWayGeometry(FetchMode.ALL);
        PointList behind = line.copy(0, snap.getWayIndex() + 1);
        behind.add(snap.getSnappedPoint().lat, snap.getSnappedPoint().lon);
        double share = DIST_PLANE.calcDistance(behind) / DIST_PLANE.calcDistance(line);
        // GraphHopper copies an edge to ban a turn that depends on how the edge was entered.
        graph.forEdgeAndCopiesOfEdge(graph.createEdgeExplorer(), snap.getClosestEdge(), edge -> {
            addIfOpen(leaving, edge, false, share, weighting);
            addIfOpen(leaving, edge, true, 1 - share, weighting);
        });
        return new Kerb(BETWEEN_JUNCTIONS, leaving, leaving);
    }

    private static void addIfOpen(
            List<Lane> lanes, EdgeIteratorState edge, boolean reverse, double share, Weighting weighting) {
        double seconds = weighting.calcEdgeWeight(edge, reverse);
        if (Double.isFinite(seconds)) {
            lanes.add(new Lane(
                    reverse ? edge.getReverseEdgeKey() : edge.getEdgeKey(), seconds, edge.getDistance(), share));
        }
    }
}
