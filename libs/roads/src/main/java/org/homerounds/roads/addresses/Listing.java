package org.homerounds.roads.addresses;

import org.homerounds.model.day.Location;

/**
 * A place that a geocoder knows.
 *
 * @param number empty where it is a whole street or town, or the geocoder is itself unsure
 * @param surroundings its postcode, town, district and the like, with commas between them
 */
public record Listing(String street, String number, String surroundings, String label, Location location) {}
