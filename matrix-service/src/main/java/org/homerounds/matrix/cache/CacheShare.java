package org.homerounds.matrix.cache;

import java.util.List;
import java.util.function.BiConsumer;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.roads.setup.ProviderSettings;
import org.homerounds.storage.Database;

/**
 * One tenant's share of the cache for one provider. Its statements get the tenant as {@code ?1}, the provider as {@code
 * ?2} and the days that an answer lives as {@code ?3}; their own values follow.
 */
record CacheShare(Database database, String tenant, ProviderSettings provider) {
    /** A lifetime that the operator has shortened since holds for old rows too. */
    static final String OWN_AND_FRESH =
            "tenant = ?1 and provider = ?2 and expires_at > now() and created_at > now() - make_interval(days => ?3)";

    static final String EXPIRY = "now() + make_interval(days => ?3)";

    <T> List<T> select(String sql, Class<T> type, Object... values) {
        return database.await(tenant, session -> {
            Mutiny.SelectionQuery<T> query = session.createNativeQuery(sql, type);
            bind(query::setParameter, values);
            return query.getResultList();
        });
    }

    void insert(String sql, Object... values) {
        database.await(tenant, session -> {
            Mutiny.Query<?> query = session.createNativeQuery(sql);
            bind(query::setParameter, values);
            return query.executeUpdate();
        });
    }

    private void bind(BiConsumer<Integer, Object> parameter, Object... values) {
        parameter.accept(1, tenant);
        parameter.accept(2, provider.cacheName());
        parameter.accept(3, (int) provider.cacheLifetime().toDays());
        for (int i = 0; i < values.length; i++) {
            parameter.accept(4 + i, values[i]);
        }
    }
}
