package org.homerounds.model.travel;

import java.util.List;
import org.homerounds.model.day.Location;

/**
 * The way through a list of stops.
 *
 * @param source who drew it: a provider's name, or {@link Travel#ESTIMATE} for straight lines
 * @param legs one line for each consecutive pair of stops
 */
public record Trace(String source, List<List<Location>> legs) {}
