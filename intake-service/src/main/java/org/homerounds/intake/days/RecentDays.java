package org.homerounds.intake.days;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.UUID;
import org.homerounds.model.day.Day;

/** Keeps revisions parsed for a short while, since a drag or a search asks for the same one again and again. */
@Singleton
public class RecentDays {
    private static final long MOST_DOCUMENT_BYTES = 16L << 20;

    private record Key(String tenant, UUID revision) {}

    private record Parsed(Day day, int documentBytes) {}

    private final Days days;
    private final Cache<Key, Parsed> recent = Caffeine.newBuilder()
            .maximumWeight(MOST_DOCUMENT_BYTES)
            .<Key, Parsed>weigher((key, parsed) -> parsed.documentBytes())
            .expireAfterWrite(Duration.ofMinutes(2))
            .scheduler(Scheduler.systemScheduler())
            .build();

    RecentDays(Days days) {
        this.days = days;
    }

    /** Blocks. A revision never changes, and the caller has seen by its plan that it is not erased. */
    public Day day(String tenant, UUID revision) {
        return recent.get(new Key(tenant, revision), key -> {
                    DayRevision stored = days.revision(tenant, revision).await().indefinitely();
                    return new Parsed(stored.day(), stored.document().length);
                })
                .day();
    }
}
