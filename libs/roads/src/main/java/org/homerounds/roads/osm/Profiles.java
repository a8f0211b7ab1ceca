package org.homerounds.roads.osm;

import static com.graphhopper.json.Statement.If;
import static com.graphhopper.json.Statement.Op.LIMIT;
import static com.graphhopper.json.Statement.Op.MULTIPLY;

import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.routing.ev.DefaultImportRegistry;
import com.graphhopper.routing.ev.ImportRegistry;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.TurnCostsConfig;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.homerounds.model.travel.TravelMode;
import org.jspecify.annotations.Nullable;

/**
 * How GraphHopper is set up. Every mode takes its fastest route and weighs nothing but time: {@link ManyToMany} reads
 * weights as seconds.
 */
final class Profiles {
    /** Raise this with any change here, in {@link NoStopping} or in {@link MapFeatures}, so that kept graphs are imported afresh. */
    static final int VERSION = 4;

    /** Turning round at a junction or a dead end. Were it free, it would undo most bans on a turn. */
    private static final int U_TURN_SECONDS = 60;

    private Profiles() {}

    static GraphHopper hopper(Path graphDirectory) {
        GraphHopperConfig config = new GraphHopperConfig()
                .putObject("graph.location", graphDirectory.toString())
                .putObject(
                        "graph.encoded_values",
                        "car_access|block_private=false, car_average_speed, road_access, roundabout, "
                                + "bike_access|block_private=false, bike_average_speed, mtb_rating, "
                                + "foot_access|block_private=false, foot_average_speed, hike_rating, " + NoStopping.KEY)
                .putObject("import.osm.ignored_highways", "")
                .putObject("index.max_region_search", 8)
                .putObject(
                        "prepare.ch.threads", Math.min(3, Runtime.getRuntime().availableProcessors()));
        config.setCHProfiles(Arrays.stream(TravelMode.values())
                .map(mode -> new CHProfile(mode.toString()))
                .toList());
        config.setProfiles(Arrays.stream(TravelMode.values())
                .map(mode ->
                        new Profile(mode.toString()).setCustomModel(model(mode)).setTurnCostsConfig(turns(mode)))
                .toList());
        ImportRegistry usual = new DefaultImportRegistry();
        return new GraphHopper()
                .setImportRegistry(
                        name -> name.equals(NoStopping.KEY) ? NoStopping.importUnit() : usual.createImportUnit(name))
                .init(config);
    }

    static RoutingCHGraph hierarchy(GraphHopper hopper, TravelMode mode) {
        return Objects.requireNonNull(hopper.getCHGraphs().get(mode.toString()));
    }

    /** A cyclist who may not turn gets off and pushes. */
    private static @Nullable TurnCostsConfig turns(TravelMode mode) {
        return mode == TravelMode.CAR ? TurnCostsConfig.car().setUTurnCosts(U_TURN_SECONDS) : null;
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
