package org.homerounds.roads.osm;

import static com.graphhopper.util.DistancePlaneProjection.DIST_PLANE;

import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;

/**
 * The spot on a road where a trip starts or ends: part of the way along an edge, from junction {@code back} towards
 * junction {@code ahead}.
 *
 * @param along metres from {@code back}
 * @param paceAhead seconds per metre, infinite against a one-way street
 */
record Kerb(int edge, int back, int ahead, double along, double length, double paceAhead, double paceBack) {
    private static final int JUNCTION = -1;

    /** GraphHopper takes spots this close together for one, even on a one-way street. */
    private static final double SAME_SPOT_METRES = 0.1;

    static Kerb at(Snap snap, Weighting weighting) {
        if (snap.getSnappedPosition() == Snap.Position.TOWER) {
            return new Kerb(JUNCTION, snap.getClosestNode(), snap.getClosestNode(), 0, 0, 0, 0);
        }
        EdgeIteratorState edge = snap.getClosestEdge();
        PointList line = edge.fetchWayGeometry(FetchMode.ALL);
        PointList behind = line.copy(0, snap.getWayIndex() + 1);
        behind.add(snap.getSnappedPoint().lat, snap.getSnappedPoint().lon);
        return new Kerb(
                edge.getEdge(),
                edge.getBaseNode(),
                edge.getAdjNode(),
                DIST_PLANE.calcDistance(behind),
                DIST_PLANE.calcDistance(line),
                weighting.calcEdgeWeight(edge, false) / edge.getDistance(),
                weighting.calcEdgeWeight(edge, true) / edge.getDistance());
    }

    long toBack() {
        return move(-along);
    }

    long toAhead() {
        return move(length - along);
    }

    long fromBack() {
        return move(along);
    }

    long fromAhead() {
        return move(along - length);
    }

    /** The trip that passes no junction, which the hierarchy knows nothing of. */
    long directlyTo(Kerb other) {
        return edge == other.edge && edge != JUNCTION ? move(other.along - along) : Cost.UNREACHED;
    }

    private long move(double metresAhead) {
        double metres = Math.abs(metresAhead);
        return metres < SAME_SPOT_METRES ? 0 : Cost.of(metres * (metresAhead > 0 ? paceAhead : paceBack), metres);
    }
}
