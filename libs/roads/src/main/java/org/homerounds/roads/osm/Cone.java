package org.homerounds.roads.osm;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongArrayList;
import com.graphhopper.storage.RoutingCHEdgeExplorer;
import com.graphhopper.storage.RoutingCHEdgeIterator;
import com.graphhopper.storage.RoutingCHGraph;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The part of a contraction hierarchy that lies above some kerbs, copied into flat arrays. Its nodes are numbered from
 * the lowest level up and each keeps its edges to higher ones, so a single pass in order settles them all, with no heap.
 */
final class Cone {
    private final int[] nodes;
    private final IntIntHashMap indexOfNode = new IntIntHashMap();
    private final int[] firstEdge;
    private final int[] higher;
    private final long[] costs;

    /**
     * @param inbound whether to follow the edges that come down to the kerbs, rather than those that leave them
     * @param metres the length of an edge or shortcut
     */
    Cone(RoutingCHGraph graph, List<Kerb> kerbs, boolean inbound, IntToDoubleFunction metres) {
        RoutingCHEdgeExplorer explorer = inbound ? graph.createInEdgeExplorer() : graph.createOutEdgeExplorer();
        nodes = nodesAbove(graph, explorer, kerbs);
        for (int index = 0; index < nodes.length; index++) {
            indexOfNode.put(nodes[index], index);
        }
        firstEdge = new int[nodes.length + 1];
        IntArrayList ends = new IntArrayList();
        LongArrayList edgeCosts = new LongArrayList();
        for (int index = 0; index < nodes.length; index++) {
            for (RoutingCHEdgeIterator edge = explorer.setBaseNode(nodes[index]); edge.next(); ) {
                int end = indexOf(edge.getAdjNode());
                if (end > index) {
                    ends.add(end);
                    edgeCosts.add(Cost.of(edge.getWeight(inbound), metres.applyAsDouble(edge.getEdge())));
                }
            }
            firstEdge[index + 1] = ends.size();
        }
        higher = ends.toArray();
        costs = edgeCosts.toArray();
    }

    private static int[] nodesAbove(RoutingCHGraph graph, RoutingCHEdgeExplorer explorer, List<Kerb> kerbs) {
        IntArrayList open = new IntArrayList();
        kerbs.forEach(kerb -> open.add(kerb.back(), kerb.ahead()));
        IntIntHashMap levels = new IntIntHashMap();
        while (!open.isEmpty()) {
            int node = open.remove(open.size() - 1);
            int level = graph.getLevel(node);
            if (levels.putIfAbsent(node, level)) {
                for (RoutingCHEdgeIterator edge = explorer.setBaseNode(node); edge.next(); ) {
                    if (graph.getLevel(edge.getAdjNode()) > level) {
                        open.add(edge.getAdjNode());
                    }
                }
            }
        }
        return Arrays.stream(levels.keys().toArray())
                .mapToLong(node -> ((long) levels.get(node) << Integer.SIZE) | node)
                .sorted()
                .mapToInt(levelAndNode -> (int) levelAndNode)
                .toArray();
    }

    int size() {
        return nodes.length;
    }

    /** Negative for a node outside the cone. */
    int indexOf(int node) {
        return indexOfNode.getOrDefault(node, -1);
    }

    /** For each node here, its index in the other cone. */
    int[] indicesIn(Cone other) {
        return Arrays.stream(nodes).map(other::indexOf).toArray();
    }

    /** Carries the costs in {@code best} up the outbound edges. */
    void climb(long[] best) {
        for (int node = 0; node < nodes.length; node++) {
            long here = best[node];
            if (here < Cost.UNREACHED) {
                for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
                    best[higher[edge]] = Math.min(best[higher[edge]], here + costs[edge]);
                }
            }
        }
    }

    /** Carries the costs in {@code best} down the inbound edges. */
    void descend(long[] best) {
        for (int node = nodes.length - 1; node >= 0; node--) {
            long here = best[node];
            for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
                here = Math.min(here, best[higher[edge]] + costs[edge]);
            }
            best[node] = here;
        }
    }
}
