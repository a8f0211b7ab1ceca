package org.homerounds.engine.schedule;

import java.util.Arrays;

/** Numbers whose changes can be rolled back to any mark since the last commit. */
public final class Ledger {
    private final long[] cells;
    private int[] changed = new int[1024];
    private long[] former = new long[1024];
    private int size;

    public Ledger(int cellCount) {
        cells = new long[cellCount];
    }

    public long get(int cell) {
        return cells[cell];
    }

    public void set(int cell, long value) {
        if (size == changed.length) {
            changed = Arrays.copyOf(changed, 2 * size);
            former = Arrays.copyOf(former, 2 * size);
        }
        changed[size] = cell;
        former[size++] = cells[cell];
        cells[cell] = value;
    }

    public void add(int cell, long amount) {
        if (amount != 0) {
            set(cell, cells[cell] + amount);
        }
    }

    public int mark() {
        return size;
    }

    public void rollBack(int mark) {
        while (size > mark) {
            size--;
            cells[changed[size]] = former[size];
        }
    }

    public void commit() {
        size = 0;
    }

    void copyFrom(Ledger other) {
        System.arraycopy(other.cells, 0, cells, 0, cells.length);
        commit();
    }
}
