package org.homerounds.storage;

import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.Mutiny;

/**
 * Runs transactions. Each one tells PostgreSQL whose it is, and row-level security then hides every other tenant's
 * rows, even from a query that forgets to filter. Each has a session and a Vert.x context of its own, so it may be
 * started from any thread.
 *
 * <p>Write a frequent select in HQL. Hibernate Reactive caches the plan of a native one anew at every call, all in one
 * hash bucket, which soon takes longer to search than the query to run.
 */
@Singleton
public class Database {
    private static final Duration LONGEST = Duration.ofMinutes(2);

    /** No tenant can have this name. The policies let it see every row. */
    private static final String EVERY_TENANT = "*";

    private final Mutiny.SessionFactory sessions;
    private final Vertx vertx;

    Database(Mutiny.SessionFactory sessions, Vertx vertx) {
        this.sessions = sessions;
        this.vertx = vertx;
    }

    public <T> Uni<T> transaction(String tenant, Function<Mutiny.Session, Uni<T>> work) {
        if (tenant.equals(EVERY_TENANT)) {
            throw new IllegalArgumentException("Not a tenant");
        }
        return run(tenant, work);
    }

    /** For worker threads. */
    public <T> T await(String tenant, Function<Mutiny.Session, Uni<T>> work) {
        return transaction(tenant, work).await().atMost(LONGEST);
    }

    /** For housekeeping on worker threads, never for a request. */
    public <T> T awaitAcrossTenants(Function<Mutiny.Session, Uni<T>> work) {
        return run(EVERY_TENANT, work).await().atMost(LONGEST);
    }

    /** A session takes one statement at a time. */
    public static <T> Uni<Void> inTurn(Collection<T> items, Function<T, Uni<?>> step) {
        return Multi.createFrom()
                .iterable(items)
                .onItem()
                .transformToUniAndConcatenate(step::apply)
                .collect()
                .last()
                .replaceWithVoid();
    }

    private <T> Uni<T> run(String tenant, Function<Mutiny.Session, Uni<T>> work) {
        Uni<T> transaction = Uni.createFrom()
                .deferred(() -> sessions.withTransaction(session -> session.createSelectionQuery(
                                "select cast(set_config('homerounds.tenant', ?1, true) as String)", String.class)
                        .setParameter(1, tenant)
                        .getSingleResult()
                        .chain(() -> work.apply(session))));
        // Through an emitter, so that a caller who hangs up cannot cancel between a statement and its commit.
        return Uni.createFrom()
                .emitter(outcome -> onOwnContext(() -> transaction.subscribe().with(outcome::complete, outcome::fail)));
    }

    private void onOwnContext(Runnable task) {
        Context root = VertxContext.getRootContext(vertx.getOrCreateContext());
        Context own = VertxContext.createNewDuplicatedContext(root);
        VertxContextSafetyToggle.setContextSafe(own, true);
        own.runOnContext(ignored -> task.run());
    }
}
