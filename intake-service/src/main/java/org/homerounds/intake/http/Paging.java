package org.homerounds.intake.http;

import io.smallrye.mutiny.Uni;
import java.util.List;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.model.validation.Faults;
import org.jspecify.annotations.Nullable;

/** The part of a list that a request asks for. */
public record Paging(int offset, int limit) {
    private static final int USUAL = 50;
    private static final int MOST = 500;

    /**
     * @throws InvalidInputException if either query parameter is given and out of range
     */
    public static Paging of(@Nullable String offset, @Nullable String limit) {
        Faults faults = new Faults();
        Paging paging = new Paging(
                offset == null ? 0 : number("offset", offset, 0, 100_000_000, faults),
                limit == null ? USUAL : number("limit", limit, 1, MOST, faults));
        faults.throwIfAny();
        return paging;
    }

    public <T> Uni<Page<T>> fetch(Mutiny.SelectionQuery<T> query) {
        return query.setFirstResult(offset)
                .setMaxResults(limit + 1)
                .getResultList()
                .map(rows -> rows.size() > limit
                        ? new Page<>(rows.subList(0, limit), offset + limit)
                        : new Page<>(rows, null));
    }

    public <T> Page<T> cut(List<T> all) {
        return new Page<>(
                all.stream().skip(offset).limit(limit).toList(), all.size() > offset + limit ? offset + limit : null);
    }

    private static int number(String field, String text, int least, int most, Faults faults) {
        int value = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
        if (value < least || value > most) {
            faults.add(field, "must be a whole number from " + least + " to " + most);
        }
        return value;
    }
}
