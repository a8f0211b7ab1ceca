package org.homerounds.engine.core;

import java.util.Arrays;

/** A set of small numbers in which every operation, clearing included, takes constant time (Briggs and Torczon). */
public final class IntSet {
    private final int[] members;
    private final int[] index;
    private int size;

    /** For the numbers from 0 to just under {@code bound}. */
    public IntSet(int bound) {
        members = new int[bound];
        index = new int[bound];
    }

    public int size() {
        return size;
    }

    public int get(int i) {
        return members[i];
    }

    public boolean contains(int value) {
        return index[value] < size && members[index[value]] == value;
    }

    /** False if it was there already. */
    public boolean add(int value) {
        if (contains(value)) {
            return false;
        }
        index[value] = size;
        members[size++] = value;
        return true;
    }

    /** False if it was not there. The last member takes its place. */
    public boolean remove(int value) {
        if (!contains(value)) {
            return false;
        }
        int last = members[--size];
        members[index[value]] = last;
        index[last] = index[value];
        return true;
    }

    /** Forgets the members added last, so that at most {@code count} stay. */
    public void truncate(int count) {
        size = Math.min(size, count);
    }

    public void clear() {
        size = 0;
    }

    public void copyFrom(IntSet other) {
        System.arraycopy(other.members, 0, members, 0, other.size);
        System.arraycopy(other.index, 0, index, 0, index.length);
        size = other.size;
    }

    public int[] toArray() {
        return Arrays.copyOf(members, size);
    }
}
