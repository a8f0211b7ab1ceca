package org.homerounds.matrix.cache;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.List;
import org.homerounds.roads.addresses.Geocoder;
import org.homerounds.roads.cache.TileStore;
import org.homerounds.roads.setup.ProviderSettings;
import org.homerounds.storage.Database;

/** Keeps what remote providers answered, for each tenant apart. Every call blocks. */
@Singleton
public class RoadCache {
    private final Database database;

    RoadCache(Database database) {
        this.database = database;
    }

    public TileStore tiles(String tenant, ProviderSettings provider) {
        return new StoredTiles(new CacheShare(database, tenant, provider));
    }

    public Geocoder before(Geocoder remote, String tenant, ProviderSettings provider) {
        return new StoredPlacements(new CacheShare(database, tenant, provider), remote);
    }

    /** Expired rows are never used. They are deleted because they tell where people live. */
    @Scheduled(every = "1h", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void forgetExpired() {
        for (String table : List.of("tile", "placement")) {
            database.awaitAcrossTenants(
                    session -> session.createNativeQuery("delete from " + table + " where expires_at < now()")
                            .executeUpdate());
        }
    }
}
