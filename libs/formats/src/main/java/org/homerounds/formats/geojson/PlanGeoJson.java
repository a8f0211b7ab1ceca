package org.homerounds.formats.geojson;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.Function;
import org.homerounds.formats.json.Json;
import org.homerounds.model.plan.PlanMap;
import org.homerounds.model.plan.PlanMap.Mark;
import org.homerounds.model.plan.PlanMap.Miss;
import org.homerounds.model.plan.PlanMap.Trail;
import org.homerounds.model.travel.Trace;

/** A plan as GeoJSON: a LineString per route, a Point per stop, and the unvisited in a member of their own. */
public final class PlanGeoJson {
    private PlanGeoJson() {}

    public static byte[] write(PlanMap map, Function<Trail, Trace> tracer) {
        FeatureCollection document = new FeatureCollection();
        document.root().put("travelSource", map.travelSource());
        for (Trail trail : map.trails()) {
            Trace trace = tracer.apply(trail);
            document.addLine(trace.legs().stream().flatMap(List::stream).toList())
                    .put("kind", "route")
                    .put("caregiver", trail.caregiver())
                    .put("mode", trail.mode().toString())
                    .put("geometrySource", trace.source());
            trail.marks().forEach(mark -> addStop(document, trail, mark));
        }
        FeatureCollection unvisited = new FeatureCollection();
        for (Miss miss : map.misses()) {
            unvisited
                    .addPoint(miss.location())
                    .put("kind", "unvisited")
                    .put("place", miss.visit())
                    .put("reason", miss.reason().toString());
        }
        document.root().set("unvisited", unvisited.root());
        return Json.write(document.root());
    }

    private static void addStop(FeatureCollection document, Trail trail, Mark mark) {
        ObjectNode properties = document.addPoint(mark.location())
                .put("kind", mark.kind().toString())
                .put("caregiver", trail.caregiver())
                .put("place", mark.place())
                .put("start", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(mark.start()))
                .put("end", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(mark.end()));
        if (mark.number() != null) {
            properties.put("number", mark.number());
        }
    }
}
