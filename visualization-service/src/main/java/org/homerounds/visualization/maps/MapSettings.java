package org.homerounds.visualization.maps;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** Map tiles are off unless set, since the tiles that a browser asks for tell their server where patients live. */
@ConfigMapping(prefix = "homerounds.map")
public interface MapSettings {
    /** An address with {z}, {x} and {y} in it. */
    Optional<String> tiles();

    /** The credit that the licence of the tiles, or of the road file, asks for, as plain text. */
    @WithDefault("© OpenStreetMap contributors")
    Optional<String> attribution();
}
