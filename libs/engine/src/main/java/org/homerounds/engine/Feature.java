package org.homerounds.engine;

import java.util.Locale;

/** A part of the default search that can be switched off, to measure what it earns. */
public enum Feature {
    /** Choosing operators by their success, rather than evenly. */
    ADAPTATION,
    /** Removing strings of visits near each other. Without it, visits are removed at random. */
    STRINGS,
    /** Ejection chains. */
    CHAINS,
    /** Exchanging the tails of two routes, or stretches of them. */
    TAILS,
    /** Opening an idle caregiver's route by force. */
    FRESH_ROUTES,
    /** Trying a visit on the routes of its neighbours first. */
    NEIGHBOUR_LISTS,
    /** Lowering the penalties while visits are crowded out; on a small day, in short, hot rounds. */
    DISCOUNTS,
    /** Set covering over a pool of routes. */
    RECOMBINATION,
    /** Making new routes for the pool from the covering's prices. */
    PRICING,
    /** Pooling the routes that different threads find. */
    SHARING,
    /** Searching a large day a few neighbouring routes at a time. */
    DECOMPOSITION;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
