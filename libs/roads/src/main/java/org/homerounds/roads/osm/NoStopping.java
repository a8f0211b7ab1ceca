package org.homerounds.roads.osm;

import com.graphhopper.reader.ReaderWay;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.ImportUnit;
import com.graphhopper.routing.ev.SimpleBooleanEncodedValue;
import com.graphhopper.routing.util.FerrySpeedCalculator;
import java.util.stream.Stream;

/** Marks, during the import, the roads on which nobody's front door opens. */
final class NoStopping {
    static final String KEY = "no_stopping";

    private NoStopping() {}

    static ImportUnit importUnit() {
        return ImportUnit.create(KEY, settings -> new SimpleBooleanEncodedValue(KEY), (values, settings) -> {
            BooleanEncodedValue mark = values.getBooleanEncodedValue(KEY);
            return (edge, edges, way, relations) ->
                    mark.setBool(false, edge, edges, isMotorRoad(way) || isOffTheGround(way));
        });
    }

    private static boolean isMotorRoad(ReaderWay way) {
        return way.hasTag("highway", "motorway", "motorway_link")
                || way.hasTag("motorroad", "yes")
                || way.hasTag("expressway", "yes")
                || (way.hasTag("highway", "trunk", "trunk_link") && way.hasTag("foot", "no"));
    }

    private static boolean isOffTheGround(ReaderWay way) {
        return FerrySpeedCalculator.isFerry(way)
                || Stream.of("bridge", "tunnel").anyMatch(tag -> way.hasTag(tag) && !way.hasTag(tag, "no"));
    }
}
