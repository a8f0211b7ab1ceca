package org.homerounds.roads.osm;

import org.homerounds.model.day.Location;

/** The middle of a city, town or village, or of a part of one, in a road file. */
public record Settlement(String name, Location location) {}
