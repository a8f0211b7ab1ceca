package org.homerounds.roads.osm;

import org.homerounds.model.day.Location;

/** The middle of a city, town or village in a road file. */
public record Settlement(String name, Location location) {}
