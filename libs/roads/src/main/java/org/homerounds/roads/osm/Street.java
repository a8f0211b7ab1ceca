package org.homerounds.roads.osm;

import java.util.List;
import org.homerounds.model.day.Location;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of road between two junctions.
 *
 * @param major whether it is a through road: tertiary or above, in OpenStreetMap's terms
 */
public record Street(@Nullable String name, boolean major, List<Location> line) {}
