package org.homerounds.roads.addresses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.homerounds.model.day.Location;
import org.homerounds.roads.osm.House;
import org.homerounds.roads.osm.OsmRoads;
import org.homerounds.roads.osm.Settlement;
import org.homerounds.roads.osm.Street;
import org.jspecify.annotations.Nullable;

/** Finds addresses in a road file's own tags, so that none leaves the machine. */
public final class AddressBook implements Geocoder {
    private static final LevenshteinDistance TYPOS = new LevenshteinDistance(2);
    private static final int LETTERS_PER_TYPO = 5;
    private static final double SETTLEMENT_METRES = 5000;

    private final List<Settlement> settlements;
    private final Map<String, List<Listing>> byStreet = new HashMap<>();

    public AddressBook(OsmRoads roads) {
        settlements = roads.settlements();
        Map<String, String> postcodeOfTown = new HashMap<>();
        // A town with several postcodes gets none.
        roads.houses().stream()
                .filter(house -> !house.postcode().isEmpty() && !house.town().isEmpty())
                .forEach(house -> postcodeOfTown.merge(house.town(), house.postcode(), (a, b) -> a.equals(b) ? a : ""));
        for (House house : roads.houses()) {
            String town = house.town().isEmpty() ? townAt(house.location()) : house.town();
            String postcode = house.postcode().isEmpty() ? postcodeOfTown.getOrDefault(town, "") : house.postcode();
            add(house.street(), house.number(), postcode, town, house.location());
        }
        // A street with no mapped houses can still be offered to the planner.
        Set<List<String>> listed = new HashSet<>();
        for (Street street : roads.streets(roads.southWest(), roads.northEast(), Integer.MAX_VALUE)) {
            String name = street.name();
            if (name != null) {
                Location spot = street.line().get(street.line().size() / 2);
                String town = townAt(spot);
                if (listed.add(List.of(name, town))) {
                    add(name, "", postcodeOfTown.getOrDefault(town, ""), town, spot);
                }
            }
        }
    }

    private void add(String street, String number, String postcode, String town, Location location) {
        String place = (postcode + " " + town).strip();
        String label = (street + " " + number).strip() + (place.isEmpty() ? "" : ", " + place);
        byStreet.computeIfAbsent(Words.key(street), key -> new ArrayList<>())
                .add(new Listing(street, number, postcode + "," + town, label, location));
    }

    private String townAt(Location location) {
        return settlements.stream()
                .filter(settlement -> Math.abs(settlement.location().lat() - location.lat()) < 0.05
                        && settlement.location().metresTo(location) < SETTLEMENT_METRES)
                .min(Comparator.comparingDouble(
                        settlement -> settlement.location().metresTo(location)))
                .map(Settlement::name)
                .orElse("");
    }

    @Override
    public Placement locate(String address, @Nullable Location centre) {
        Set<String> typed = new TypedAddress(address).streetKeys();
        List<Listing> listings = new ArrayList<>();
        typed.stream().sorted().forEach(key -> listings.addAll(byStreet.getOrDefault(key, List.of())));
        if (listings.isEmpty()) {
            byStreet.forEach((street, onIt) -> {
                if (typed.stream().anyMatch(key -> isMistyped(street, key))) {
                    listings.addAll(onIt);
                }
            });
        }
        return Verdict.on(address, listings, centre);
    }

    private static boolean isMistyped(String street, String typed) {
        int typos = TYPOS.apply(street, typed);
        return typos >= 0 && typos <= street.length() / LETTERS_PER_TYPO;
    }
}
