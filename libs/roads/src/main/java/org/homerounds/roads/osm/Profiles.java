package org.homerounds.roads.osm;

import static com.graphhopper.json.Statement.If;
import static com.graphhopper.json.Statement.Op.LIMIT;
import static com.graphhopper.json.Statement.Op.MULTIPLY;

import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.util.CustomModel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.homerounds.model.travel.TravelMode;

/**
 * How GraphHopper is set up. Every mode takes its fastest route and weighs nothing but time: {@link ManyToMany} reads
 * weights as seconds, and it keeps a detour by way of another patient from ever beating the direct trip.
 */
final class Profiles {
    /** Raise this with any change here or in {@link MapFeatures}, so that kept graphs are imported afresh. */
    static final int VERSION = 2;

    /** Nobody's front door opens on these. */
    static final List<String> NO_STOPPING = List.of("motorway", "tunnel", "ferry");

    private Profiles() {}

    static GraphHopper hopper(Path graphDirectory) {
        GraphHopperConfig config = new GraphHopperConfig()
                .putObject("graph.location", graphDirectory.toString())
                .putObject(
                        "graph.encoded_values",
                        "car_access|block_private=false, car_average_speed, road_access, roundabout, "
                                + "bike_access|block_private=false, bike_average_speed, mtb_rating, "
                                + "foot_access|block_private=false, foot_average_speed, hike_rating")
                .putObject("import.osm.ignored_highways", "")
                .putObject("index.max_region_search", 8)
                .putObject(
                        "prepare.ch.threads", Math.min(3, Runtime.getRuntime().availableProcessors()));
        config.setCHProfiles(Arrays.stream(TravelMode.values())
                .map(mode -> new CHProfile(mode.toString()))
                .toList());
        config.setProfiles(Arrays.stream(TravelMode.values())
                .map(mode -> new Profile(mode.toString()).setCustomModel(model(mode)))
                .toList());
        return new GraphHopper().init(config);
    }

    private static CustomModel model(TravelMode mode) {
        CustomModel model = new CustomModel().setDistanceInfluence(0.0);
        return switch (mode) {
            // Private and residents-only roads lead to patients, but are too slow to serve as short cuts.
            case CAR ->
                model.addToPriority(If("!car_access", MULTIPLY, "0"))
                        .addToSpeed(If("true", LIMIT, "car_average_speed"))
                        .addToSpeed(If("road_access != YES", LIMIT, "15"));
            // A bicycle can be pushed up a one-way street.
            case BICYCLE ->
                model.addToPriority(If("!bike_access && (!backward_bike_access || roundabout)", MULTIPLY, "0"))
                        .addToPriority(If("mtb_rating > 2 || hike_rating > 1", MULTIPLY, "0"))
                        .addToSpeed(If("true", LIMIT, "bike_average_speed"))
                        .addToSpeed(If("!bike_access", LIMIT, "5"));
            case FOOT ->
                model.addToPriority(If("!foot_access || hike_rating > 1", MULTIPLY, "0"))
                        .addToSpeed(If("true", LIMIT, "foot_average_speed"));
        };
    }
}
