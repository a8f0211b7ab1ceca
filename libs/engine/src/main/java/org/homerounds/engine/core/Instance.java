package org.homerounds.engine.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A problem in the form that the search reads. Nodes are the visits, from 0, and then the places where caregivers
 * start and end. It never changes, so threads share it.
 */
public final class Instance {
    public final Task[] tasks;
    public final Carer[] carers;
    public final Legs[] legs;
    public final int[][] neighbours;

    /** The visits that somebody may make. */
    public final int[] possible;

    /** For each caregiver, the first who is alike in every way, so that one of them can stand for all. */
    public final int[] kind;

    private final BitSet[] allowed;

    public Instance(Task[] tasks, Carer[] carers, Legs[] legs) {
        this(tasks, carers, legs, legs.length == 0 ? new int[tasks.length][0] : Neighbours.of(tasks, legs[0]));
    }

    private Instance(Task[] tasks, Carer[] carers, Legs[] legs, int[][] neighbours) {
        this.tasks = tasks;
        this.carers = carers;
        this.legs = legs;
        this.neighbours = neighbours;
        possible = IntStream.range(0, tasks.length)
                .filter(v -> tasks[v].team().length > 0)
                .toArray();
        allowed = new BitSet[carers.length];
        Arrays.setAll(allowed, c -> new BitSet(tasks.length));
        for (int v : possible) {
            for (int c : tasks[v].team()) {
                allowed[c].set(v);
            }
        }
        record Likeness(Carer carer, BitSet visits) {}
        Map<Likeness, Integer> first = new HashMap<>();
        kind = new int[carers.length];
        Arrays.setAll(kind, c -> first.computeIfAbsent(new Likeness(carers[c], allowed[c]), unseen -> c));
    }

    /** Other visits and caregivers at the same places. */
    public Instance with(Task[] otherTasks, Carer[] otherCarers) {
        return new Instance(otherTasks, otherCarers, legs, neighbours);
    }

    public boolean allows(int caregiver, int visit) {
        return allowed[caregiver].get(visit);
    }

    /** The smaller instance of these visits and caregivers, numbered in the order given. */
    public Instance part(int[] visits, int[] caregivers) {
        int[] renumbered = new int[tasks.length];
        Arrays.fill(renumbered, -1);
        List<Integer> nodes = new ArrayList<>();
        Task[] partTasks = new Task[visits.length];
        int[] buffer = new int[Math.max(visits.length, caregivers.length)];
        for (int visit : visits) {
            int size = 0;
            for (int c = 0; c < caregivers.length; c++) {
                if (allows(caregivers[c], visit)) {
                    buffer[size++] = c;
                }
            }
            partTasks[nodes.size()] = tasks[visit].withTeam(Arrays.copyOf(buffer, size));
            renumbered[visit] = nodes.size();
            nodes.add(visit);
        }
        int[][] near = new int[visits.length][];
        for (int v = 0; v < visits.length; v++) {
            int size = 0;
            for (int neighbour : neighbours[visits[v]]) {
                if (renumbered[neighbour] >= 0) {
                    buffer[size++] = renumbered[neighbour];
                }
            }
            near[v] = Arrays.copyOf(buffer, size);
        }
        Carer[] partCarers = new Carer[caregivers.length];
        for (int c = 0; c < caregivers.length; c++) {
            Carer whole = carers[caregivers[c]];
            partCarers[c] = new Carer(
                    whole.legs(),
                    indexOrAdd(nodes, whole.origin()),
                    indexOrAdd(nodes, whole.destination()),
                    whole.hours(),
                    whole.capacity(),
                    whole.maxVisits());
        }
        int[] kept = nodes.stream().mapToInt(Integer::intValue).toArray();
        Legs[] partLegs = Arrays.stream(legs).map(all -> all.among(kept)).toArray(Legs[]::new);
        return new Instance(partTasks, partCarers, partLegs, near);
    }

    private static int indexOrAdd(List<Integer> nodes, Integer node) {
        if (nodes.lastIndexOf(node) < 0) {
            nodes.add(node);
        }
        return nodes.lastIndexOf(node);
    }
}
