package org.homerounds.model.day;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Working hours in local time. An end that is not after the start falls on the next day.
 *
 * @param timeOff the unpaid hours that split it, in order
 */
public record Shift(LocalDateTime start, LocalDateTime end, List<Shift> timeOff) {
    public Shift {
        timeOff = List.copyOf(requireNonNullElse(timeOff, List.of()));
    }

    /** In one piece. */
    public Shift(LocalDateTime start, LocalDateTime end) {
        this(start, end, List.of());
    }

    public LocalDateTime actualEnd() {
        return end.isAfter(start) ? end : end.plusDays(1);
    }

    /** The paid hours before, between and after its time off. */
    public List<Shift> parts() {
        List<Shift> parts = new ArrayList<>();
        LocalDateTime from = start;
        for (Shift off : timeOff) {
            parts.add(new Shift(from, off.start));
            from = off.actualEnd();
        }
        parts.add(new Shift(from, actualEnd()));
        return parts;
    }

    /** Less these hours, wherever they lie; empty if nothing is left. */
    public Optional<Shift> without(LocalDateTime from, LocalDateTime to) {
        List<Shift> left = new ArrayList<>();
        for (Shift part : parts()) {
            if (part.start.isBefore(from)) {
                left.add(new Shift(part.start, Collections.min(List.of(part.end, from))));
            }
            if (part.end.isAfter(to)) {
                left.add(new Shift(Collections.max(List.of(part.start, to)), part.end));
            }
        }
        List<Shift> off = IntStream.range(1, left.size())
                .mapToObj(p -> new Shift(/* start= */ left.get(p - 1).end, /* end= */ left.get(p).start))
                .toList();
        return left.isEmpty()
                ? Optional.empty()
                : Optional.of(new Shift(left.get(0).start, left.get(left.size() - 1).end, off));
    }

    Shift movedBy(long days) {
        return new Shift(
                start.plusDays(days),
                end.plusDays(days),
                timeOff.stream().map(off -> off.movedBy(days)).toList());
    }
}
