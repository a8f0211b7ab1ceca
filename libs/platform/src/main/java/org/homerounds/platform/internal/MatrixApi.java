package org.homerounds.platform.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.TravelMode;
import org.jspecify.annotations.Nullable;

/** The bodies of matrix-service's internal routes. */
public final class MatrixApi {
    private MatrixApi() {}

    /** Whether a plan still wants searching. */
    public record JobState(boolean open) {}

    /** The lengths of the legs asked for, in their order. */
    public record Lengths(String source, List<LegLength> lengths) {}

    /** Asks for some legs between a day's places, where no plan's matrix holds them. */
    public record LegsRequest(Sites sites, List<Leg> legs) {}

    /**
     * Their lengths, in their order.
     *
     * @param setAside the visits, by index, that have no usable place
     */
    public record MeasuredLegs(List<LegLength> lengths, Map<Integer, Reason> setAside) {}

    /** Asks for the way through some stops. */
    public record TraceRequest(String travelSource, TravelMode mode, List<Location> stops) {}

    /** Asks where some addresses are. */
    public record GeocodingRequest(
            List<String> addresses, @Nullable Location near) {}

    /** Where a patient who is being erased has lived. */
    public record Whereabouts(Set<String> addresses, Set<Location> locations) {}
}
