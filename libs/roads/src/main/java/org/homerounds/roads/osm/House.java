package org.homerounds.roads.osm;

import org.homerounds.model.day.Location;

/** An address in a road file. A postcode or town that the file does not give is empty. */
public record House(String street, String number, String postcode, String town, Location location) {}
