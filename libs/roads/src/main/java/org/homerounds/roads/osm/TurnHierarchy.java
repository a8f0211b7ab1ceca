package org.homerounds.roads.osm;

import com.carrotsearch.hppc.IntLongHashMap;
import com.carrotsearch.hppc.cursors.IntLongCursor;
import com.carrotsearch.hppc.procedures.IntLongProcedure;
import com.graphhopper.storage.RoutingCHEdgeExplorer;
import com.graphhopper.storage.RoutingCHEdgeIterator;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.GHUtility;
import java.util.function.IntToDoubleFunction;

/**
 * Where turns can be banned, a state is one end of a lane: twice its key where it arrives at a junction, and one more
 * where it leaves one. Steps alternate between a turn within a junction and an edge or shortcut to a higher junction.
 */
final class TurnHierarchy implements Hierarchy {
    private final RoutingCHGraph graph;
    private final boolean inbound;
    private final IntToDoubleFunction metres;
    private final RoutingCHEdgeExplorer edges;
    private final EdgeExplorer lanes;

    TurnHierarchy(RoutingCHGraph graph, boolean inbound, IntToDoubleFunction metres) {
        this.graph = graph;
        this.inbound = inbound;
        this.metres = metres;
        edges = inbound ? graph.createInEdgeExplorer() : graph.createOutEdgeExplorer();
        lanes = graph.getBaseGraph()
                .createEdgeExplorer(edge -> Double.isFinite(graph.getWeighting().calcEdgeWeight(edge, inbound)));
    }

    @Override
    public int stateOf(int laneKey) {
        return beforeTurn(laneKey);
    }

    @Override
    public int rank(int state) {
        return 2 * graph.getLevel(junction(state)) + (state == beforeTurn(state / 2) ? 0 : 1);
    }

    @Override
    public void forEachStep(int state, IntLongProcedure step) {
        int lane = state / 2;
        int junction = junction(state);
        if (state == beforeTurn(lane)) {
            turnsFrom(lane, junction).forEach(turn -> {
                step.apply(afterTurn(turn.key), turn.value);
            });
            return;
        }
        for (RoutingCHEdgeIterator edge = edges.setBaseNode(junction); edge.next(); ) {
            if (nearLane(edge) == lane && graph.getLevel(edge.getAdjNode()) > graph.getLevel(junction)) {
                step.apply(beforeTurn(farLane(edge)), cost(edge));
            }
        }
    }

    /** The cheapest way onto each lane: directly, or by shortcuts that loop back to the junction to get round a ban. */
    private Iterable<IntLongCursor> turnsFrom(int lane, int junction) {
        IntLongHashMap best = new IntLongHashMap();
        boolean improved = turn(lane, junction, 0, best);
        while (improved) {
            improved = false;
            for (RoutingCHEdgeIterator edge = edges.setBaseNode(junction); edge.next(); ) {
                if (edge.getAdjNode() == junction && best.containsKey(nearLane(edge))) {
                    improved |= turn(farLane(edge), junction, best.get(nearLane(edge)) + cost(edge), best);
                }
            }
        }
        return best;
    }

    private boolean turn(int lane, int junction, long sofar, IntLongHashMap best) {
        int edge = GHUtility.getEdgeFromEdgeKey(lane);
        boolean improved = false;
        for (EdgeIterator next = lanes.setBaseNode(junction); next.next(); ) {
            int key = inbound ? next.getReverseEdgeKey() : next.getEdgeKey();
            double seconds = inbound
                    ? graph.getTurnWeight(next.getEdge(), junction, edge)
                    : graph.getTurnWeight(edge, junction, next.getEdge());
            long cost = sofar + Cost.of(seconds, 0);
            if (cost < best.getOrDefault(key, Cost.UNREACHED)) {
                best.put(key, cost);
                improved = true;
            }
        }
        return improved;
    }

    private int beforeTurn(int lane) {
        return 2 * lane + (inbound ? 1 : 0);
    }

    private int afterTurn(int lane) {
        return 2 * lane + (inbound ? 0 : 1);
    }

    private int junction(int state) {
        EdgeIteratorState lane = graph.getBaseGraph().getEdgeIteratorStateForKey(state / 2);
        return state % 2 == 0 ? lane.getAdjNode() : lane.getBaseNode();
    }

    private int nearLane(RoutingCHEdgeIterator edge) {
        return asDriven(edge, inbound ? edge.getOrigEdgeKeyLast() : edge.getOrigEdgeKeyFirst());
    }

    private int farLane(RoutingCHEdgeIterator edge) {
        return asDriven(edge, inbound ? edge.getOrigEdgeKeyFirst() : edge.getOrigEdgeKeyLast());
    }

    /** A shortcut's keys point the way that it is driven, but a plain edge's points away from the junction in hand. */
    private int asDriven(RoutingCHEdgeIterator edge, int key) {
        return inbound && !edge.isShortcut() ? GHUtility.reverseEdgeKey(key) : key;
    }

    private long cost(RoutingCHEdgeIterator edge) {
        return Cost.of(edge.getWeight(inbound), metres.applyAsDouble(edge.getEdge()));
    }
}
