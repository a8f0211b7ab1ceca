package org.homerounds.roads.osm;

import com.graphhopper.util.PointList;
import com.graphhopper.util.RamerDouglasPeucker;
import com.graphhopper.util.shapes.BBox;
import java.util.List;
import java.util.stream.IntStream;
import org.homerounds.model.day.Location;

/** Between GraphHopper's geometry and ours. */
final class Lines {
    private Lines() {}

    static List<Location> of(PointList points) {
        return IntStream.range(0, points.size())
                .mapToObj(point -> rounded(points.getLat(point), points.getLon(point)))
                .toList();
    }

    /** Without the points that move the line by less than half a metre. */
    static List<Location> simplified(PointList points) {
        new RamerDouglasPeucker().setMaxDistance(0.5).simplify(points);
        return of(points);
    }

    static BBox box(List<Location> points) {
        BBox box = BBox.createInverse(false);
        points.forEach(point -> box.update(point.lat(), point.lon()));
        return box;
    }

    static Location middle(List<Location> points) {
        BBox box = box(points);
        return rounded((box.minLat + box.maxLat) / 2, (box.minLon + box.maxLon) / 2);
    }

    /** To a tenth of a metre, which keeps maps small. */
    private static Location rounded(double lat, double lon) {
        return new Location(Math.round(lat * 1e6) / 1e6, Math.round(lon * 1e6) / 1e6);
    }
}
