package org.homerounds.visualization.maps;

import io.smallrye.config.ConfigMapping;
import java.util.Optional;

/** Map tiles are off unless set, since the tiles that a browser asks for tell their server where patients live. */
@ConfigMapping(prefix = "homerounds.map")
public interface MapSettings {
    /** An address with {z}, {x} and {y} in it. */
    Optional<String> tiles();

    /** The credit that the tiles' licence asks for, as plain text. */
    Optional<String> attribution();
}
