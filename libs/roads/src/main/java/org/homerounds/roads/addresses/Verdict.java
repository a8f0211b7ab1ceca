package org.homerounds.roads.addresses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.homerounds.model.day.Location;
import org.homerounds.roads.addresses.Placement.Candidate;
import org.homerounds.roads.addresses.TypedAddress.Fit;
import org.jspecify.annotations.Nullable;

/**
 * Decides, by one rule for every geocoder, whether an address is certain: street and number agree, every other typed
 * word is accounted for, and all the listings that do as well within reach of the centre lie at one spot.
 */
public final class Verdict {
    private static final double SAME_SPOT_METRES = 50;
    private static final double REACH_METRES = 100_000;

    private record Judged(Listing listing, Fit fit, long numbersAway) {}

    private Verdict() {}

    public static Placement on(String address, List<Listing> listings, @Nullable Location centre) {
        TypedAddress typed = new TypedAddress(address);
        List<Judged> ranked = listings.stream()
                .map(listing -> new Judged(listing, typed.fit(listing), typed.numbersFrom(listing)))
                .sorted(Comparator.comparing(Judged::fit)
                        .reversed()
                        .thenComparingLong(Judged::numbersAway)
                        .thenComparingDouble(judged -> metresFrom(centre, judged.listing.location())))
                .toList();
        List<Judged> near = ranked.stream()
                .filter(judged -> metresFrom(centre, judged.listing.location()) <= REACH_METRES)
                .toList();
        if (!near.isEmpty() && near.get(0).fit.compareTo(Fit.PART_OF_HOUSE) >= 0) {
            List<Location> spots = near.stream()
                    .filter(judged -> judged.fit == near.get(0).fit)
                    .map(judged -> judged.listing.location())
                    .toList();
            Location middle = middle(spots);
            if (spots.stream().allMatch(spot -> spot.metresTo(middle) <= SAME_SPOT_METRES)) {
                return new Placement(
                        true, List.of(new Candidate(near.get(0).listing.label(), middle)));
            }
        }
        return new Placement(false, candidates(ranked));
    }

    /** A shop and the building around it often carry the same address: those are offered once. */
    private static List<Candidate> candidates(List<Judged> ranked) {
        List<Candidate> candidates = new ArrayList<>();
        for (Judged judged : ranked) {
            Listing listing = judged.listing;
            boolean offered = candidates.stream()
                    .anyMatch(other -> other.label().equals(listing.label())
                            && other.location().metresTo(listing.location()) <= SAME_SPOT_METRES);
            if (!offered && candidates.size() < Placement.MOST_CANDIDATES) {
                candidates.add(new Candidate(listing.label(), listing.location()));
            }
        }
        return candidates;
    }

    private static double metresFrom(@Nullable Location centre, Location spot) {
        return centre == null ? 0 : centre.metresTo(spot);
    }

    private static Location middle(List<Location> spots) {
        return new Location(
                Math.round(1e6 * spots.stream().mapToDouble(Location::lat).sum() / spots.size()) / 1e6,
                Math.round(1e6 * spots.stream().mapToDouble(Location::lon).sum() / spots.size()) / 1e6);
    }
}
