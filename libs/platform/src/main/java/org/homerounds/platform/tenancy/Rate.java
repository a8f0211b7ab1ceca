package org.homerounds.platform.tenancy;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import java.time.Duration;
import org.homerounds.platform.problems.ProblemException;

/** A token bucket for each of many callers. */
final class Rate {
    private static final Duration BURST = Duration.ofSeconds(20);

    private final String whose;
    private final int perSecond;
    /** A bucket left alone this long is full again, and as good as a new one. */
    private final Cache<String, Bucket> buckets =
            Caffeine.newBuilder().expireAfterAccess(BURST).build();

    Rate(String whose, int perSecond) {
        if (perSecond < 1) {
            throw new IllegalArgumentException(
                    "homerounds.limits." + whose + "-requests-per-second is " + perSecond + " but must be 1 or more");
        }
        this.whose = whose;
        this.perSecond = perSecond;
    }

    /** @throws ProblemException if the caller's bucket is empty */
    void take(String caller) {
        if (!buckets.get(caller, unseen -> full()).tryConsume(1)) {
            throw ProblemException.tooMany(
                    "Your " + whose + " may send " + perSecond + " requests a second. Try again shortly.", 1);
        }
    }

    private Bucket full() {
        return Bucket.builder()
                .addLimit(limit ->
                        limit.capacity(perSecond * BURST.toSeconds()).refillGreedy(perSecond, Duration.ofSeconds(1)))
                .build();
    }
}
