package org.homerounds.roads.osm;

import com.carrotsearch.hppc.procedures.IntLongProcedure;
import com.graphhopper.storage.RoutingCHGraph;
import java.util.function.IntToDoubleFunction;

/**
 * A contraction hierarchy as states and the steps between them, seen in one direction: out from where trips start, or
 * in to where they end. Every step leads to a higher rank. One thread may use it.
 */
interface Hierarchy {
    /** @param metres the length of an edge or shortcut */
    static Hierarchy of(RoutingCHGraph graph, boolean inbound, IntToDoubleFunction metres) {
        return graph.isEdgeBased()
                ? new TurnHierarchy(graph, inbound, metres)
                : new JunctionHierarchy(graph, inbound, metres);
    }

    /** The state at the end of a lane on the way out, or at its start on the way in. */
    int stateOf(int laneKey);

    int rank(int state);

    /** Gives each next state and the {@link Cost} of the step. */
    void forEachStep(int state, IntLongProcedure step);
}
