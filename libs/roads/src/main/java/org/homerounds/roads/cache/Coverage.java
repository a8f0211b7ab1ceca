package org.homerounds.roads.cache;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.Reason;
import org.homerounds.roads.Tile;

/** Which cells of a wanted matrix are known, and which rectangles would fill in the rest. */
final class Coverage {
    /** Providers charge by the call as well as by the cell. Saving a call is worth asking for this many cells again. */
    private static final int CELLS_WORTH_A_CALL = 300;

    record Gap(List<Location> from, List<Location> to) {}

    private record Block(BitSet rows, BitSet columns) {
        long cells() {
            return (long) rows.cardinality() * columns.cardinality();
        }

        Block with(Block other) {
            return new Block(union(rows, other.rows), union(columns, other.columns));
        }

        long wasteWith(Block other) {
            return with(other).cells() - cells() - other.cells();
        }

        private static BitSet union(BitSet some, BitSet others) {
            BitSet all = (BitSet) some.clone();
            all.or(others);
            return all;
        }
    }

    private final List<Location> from;
    private final List<Location> to;
    private final Map<Location, Integer> rowOf = new HashMap<>();
    private final Map<Location, Integer> columnOf = new HashMap<>();
    private final List<BitSet> missing = new ArrayList<>();
    private final Set<Location> faulty = new HashSet<>();

    Coverage(List<Location> from, List<Location> to) {
        this.from = from;
        this.to = to;
        to.forEach(location -> columnOf.put(location, columnOf.size()));
        for (Location location : from) {
            rowOf.put(location, rowOf.size());
            BitSet row = new BitSet();
            row.set(0, to.size());
            missing.add(row);
        }
    }

    /** Notes a tile as known, and returns the part of it that is wanted. */
    Tile take(Tile tile) {
        Map<Location, Reason> faults = new HashMap<>(tile.faults());
        faults.keySet().removeIf(this::isUnwanted);
        faulty.addAll(faults.keySet());
        int[] rows = wanted(tile.from(), rowOf);
        int[] columns = wanted(tile.to(), columnOf);
        Tile part = Tile.blank(pick(tile.from(), IntStream.of(rows)), pick(tile.to(), IntStream.of(columns)), faults);
        part.walks().putAll(tile.walks());
        part.walks().keySet().removeIf(this::isUnwanted);
        BitSet known = new BitSet();
        part.to().stream().map(columnOf::get).forEach(known::set);
        part.from().stream().map(rowOf::get).forEach(row -> missing.get(row).andNot(known));
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < columns.length; column++) {
                part.set(
                        row, column, tile.seconds(rows[row], columns[column]), tile.metres(rows[row], columns[column]));
            }
        }
        return part;
    }

    private boolean isUnwanted(Location location) {
        return !rowOf.containsKey(location) && !columnOf.containsKey(location);
    }

    /** Rows that lack the same columns make a block; blocks are then joined wherever that wastes little. */
    List<Gap> gaps() {
        BitSet faultyColumns = new BitSet();
        faulty.stream().filter(columnOf::containsKey).map(columnOf::get).forEach(faultyColumns::set);
        Map<BitSet, BitSet> rowsLacking = new LinkedHashMap<>();
        for (int row = 0; row < from.size(); row++) {
            BitSet columns = (BitSet) missing.get(row).clone();
            columns.andNot(faultyColumns);
            if (!columns.isEmpty() && !faulty.contains(from.get(row))) {
                rowsLacking.computeIfAbsent(columns, same -> new BitSet()).set(row);
            }
        }
        List<Block> blocks = new ArrayList<>();
        rowsLacking.forEach((columns, rows) -> join(new Block(rows, columns), blocks));
        return blocks.stream()
                .map(block -> new Gap(pick(from, block.rows.stream()), pick(to, block.columns.stream())))
                .toList();
    }

    private static void join(Block block, List<Block> blocks) {
        blocks.stream()
                .min(Comparator.comparingLong(block::wasteWith))
                .filter(other -> block.wasteWith(other) <= CELLS_WORTH_A_CALL)
                .ifPresentOrElse(
                        other -> blocks.set(blocks.indexOf(other), other.with(block)), () -> blocks.add(block));
    }

    /** The locations that no tile so far has named as faulty. */
    List<Location> sound(List<Location> locations) {
        return locations.stream().filter(location -> !faulty.contains(location)).toList();
    }

    private static int[] wanted(List<Location> locations, Map<Location, Integer> index) {
        return IntStream.range(0, locations.size())
                .filter(position -> index.containsKey(locations.get(position)))
                .toArray();
    }

    private static List<Location> pick(List<Location> locations, IntStream positions) {
        return positions.mapToObj(locations::get).toList();
    }
}
