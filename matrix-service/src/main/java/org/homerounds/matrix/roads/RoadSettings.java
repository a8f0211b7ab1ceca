package org.homerounds.matrix.roads;

import io.smallrye.config.ConfigMapping;
import java.nio.file.Path;
import java.util.Optional;

/** The operator's road data. */
@ConfigMapping(prefix = "homerounds.roads")
public interface RoadSettings {
    /** An OpenStreetMap file. */
    Optional<Path> file();

    /** A file that chooses each tenant's remote routers and geocoder; see docs/roads.md. */
    Optional<Path> providers();

    /** Where the imported graph is kept between starts. */
    Path cache();

    /** Whether a centre that the file does not cover gets an estimate, where its tenant has no choice of routers. */
    boolean estimateOutside();
}
