package org.homerounds.roads.osm;

import com.carrotsearch.hppc.procedures.IntLongProcedure;
import com.graphhopper.storage.RoutingCHEdgeExplorer;
import com.graphhopper.storage.RoutingCHEdgeIterator;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.util.EdgeIteratorState;
import java.util.function.IntToDoubleFunction;

/** Where every turn is free, a state is a junction. */
final class JunctionHierarchy implements Hierarchy {
    private final RoutingCHGraph graph;
    private final boolean inbound;
    private final IntToDoubleFunction metres;
    private final RoutingCHEdgeExplorer edges;

    JunctionHierarchy(RoutingCHGraph graph, boolean inbound, IntToDoubleFunction metres) {
        this.graph = graph;
        this.inbound = inbound;
        this.metres = metres;
        edges = inbound ? graph.createInEdgeExplorer() : graph.createOutEdgeExplorer();
    }

    @Override
    public int stateOf(int laneKey) {
        EdgeIteratorState lane = graph.getBaseGraph().getEdgeIteratorStateForKey(laneKey);
        return inbound ? lane.getBaseNode() : lane.getAdjNode();
    }

    @Override
    public int rank(int junction) {
        return graph.getLevel(junction);
    }

    @Override
    public void forEachStep(int junction, IntLongProcedure step) {
        for (RoutingCHEdgeIterator edge = edges.setBaseNode(junction); edge.next(); ) {
            if (rank(edge.getAdjNode()) > rank(junction)) {
                step.apply(edge.getAdjNode(), Cost.of(edge.getWeight(inbound), metres.applyAsDouble(edge.getEdge())));
            }
        }
    }
}
