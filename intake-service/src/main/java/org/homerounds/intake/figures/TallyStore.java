package org.homerounds.intake.figures;

import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.homerounds.intake.days.DayKey;
import org.jspecify.annotations.Nullable;

/** Stores each day's {@link Tallies}, and adds them up. It blocks. */
@Singleton
class TallyStore {

    /** What tallies are told apart by, as the columns that give a sum's centre, key and part. */
    enum Grouping {
        CENTRE("centre, '', 0", "centre"),
        DATE("'', date::text, 0", "date"),
        KEY("'', key, part", "key, part"),
        CENTRE_AND_KEY("centre, key, 0", "centre, key");

        private final String selected;
        private final String grouped;

        Grouping(String selected, String grouped) {
            this.selected = selected;
            this.grouped = grouped;
        }
    }

    /** Tallies added up. */
    @SuppressWarnings("ArrayRecordComponent")
    record Sum(
            String centre, String key, int part, @Nullable String name, long[] counts) {}

    private final Sql sql;

    TallyStore(Sql sql) {
        this.sql = sql;
    }

    static void replace(Sql.Transaction transaction, DayKey day, Tallies tallies) {
        transaction.change(
                "delete from figure_tally" + Where.day(day), Where.day(day).values());
        transaction.changeEach(
                "insert into figure_tally (tenant, centre, date, kind, key, part, name, counts) values (?, ?, ?, ?, ?, ?, ?, ?)",
                tallies.counts().entrySet().stream()
                        .map(tally -> Arrays.asList(
                                day.tenant(),
                                day.centre(),
                                day.date(),
                                tally.getKey().kind().name(),
                                tally.getKey().key(),
                                tally.getKey().part(),
                                tallies.nameOf(tally.getKey()),
                                tally.getValue()))
                        .toList());
    }

    /** @param key null for every one of the kind */
    List<Sum> sums(Span span, Tallies.Kind kind, @Nullable String key, Grouping grouping) {
        int width = switch (kind) {
            case LENGTH -> 2;
            case SKILL -> Gaps.WIDTH;
            case CENTRE, CAREGIVER, SERVICE, VEHICLE -> Measure.ALL.size();
        };
        Where where = span.where().and("kind = ?", kind.name()).and("key = ?", key);
        String sums = IntStream.rangeClosed(1, width)
                .mapToObj(place -> "sum(counts[" + place + "])")
                .collect(Collectors.joining(", "));
        String query = "select %s, max(name collate \"C\"), %s from figure_tally %s group by %s order by %s"
                .formatted(grouping.selected, sums, where, grouping.grouped, grouping.grouped);
        return sql.list(
                span.tenant(),
                query,
                row -> {
                    long[] counts = new long[width];
                    for (int place = 0; place < width; place++) {
                        counts[place] = row.getLong(5 + place);
                    }
                    return new Sum(row.getString(1), row.getString(2), row.getInt(3), row.getString(4), counts);
                },
                where.values());
    }
}
