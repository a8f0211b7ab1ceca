package org.homerounds.matrix.roads;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import org.homerounds.roads.TravelException;
import org.homerounds.roads.osm.OsmRoads;
import org.homerounds.roads.setup.ProviderFile;
import org.homerounds.roads.setup.Providers;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Follows the operator's provider file, so that a new key or tenant needs no restart. */
final class CurrentProviders {
    private static final Logger LOG = Logger.getLogger(CurrentProviders.class);

    private final Optional<Path> file;
    private final @Nullable OsmRoads roads;
    private Optional<FileTime> version;
    private Providers providers;

    /** @throws TravelException if the file has faults, which stops the service from starting */
    CurrentProviders(Optional<Path> file, @Nullable OsmRoads roads) {
        this.file = file;
        this.roads = roads;
        this.version = file.flatMap(CurrentProviders::changed);
        this.providers = read(file, roads);
    }

    /** A faulty edit must not stop every tenant's planning, so the last good file stays in force. */
    synchronized Providers get() {
        Optional<FileTime> latest = file.flatMap(CurrentProviders::changed);
        if (!latest.equals(version)) {
            version = latest;
            try {
                providers = read(file, roads);
                LOG.info("The changed provider file is in force");
            } catch (TravelException e) {
                LOG.errorf("The earlier providers stay in force. %s", e.getMessage());
            }
        }
        return providers;
    }

    private static Providers read(Optional<Path> file, @Nullable OsmRoads roads) {
        return new Providers(
                file.map(path -> ProviderFile.read(path, System.getenv())).orElse(ProviderFile.NONE), roads);
    }

    private static Optional<FileTime> changed(Path path) {
        try {
            return Optional.of(Files.getLastModifiedTime(path));
        } catch (IOException reportedWhenItIsRead) {
            return Optional.empty();
        }
    }
}
