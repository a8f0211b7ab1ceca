package org.homerounds.local;

import java.nio.file.Files;
import java.nio.file.Path;
import org.homerounds.roads.TravelException;
import org.homerounds.roads.osm.OsmRoads;
import org.homerounds.samples.MadeUpTown;
import org.jspecify.annotations.Nullable;

/** The OpenStreetMap file that a stack routes on: the user's, or the made-up town. */
record RoadFile(Path path, boolean madeUp) {
    static RoadFile of(@Nullable Path given, Folders folders) {
        if (given == null) {
            return new RoadFile(folders.data().resolve("made-up-town.osm"), true);
        }
        if (!Files.isRegularFile(given)) {
            throw new StackFailure("--roads: there is no file " + given);
        }
        return new RoadFile(given.toAbsolutePath(), false);
    }

    /** Imports the file if that is still to do, so that a broken one is named here and not in a service's log. */
    OsmRoads open(Folders folders) {
        if (madeUp) {
            MadeUpTown.write(path);
        }
        try {
            return OsmRoads.open(path, folders.roadCache());
        } catch (TravelException e) {
            throw new StackFailure("--roads: " + e.getMessage());
        }
    }
}
