package org.homerounds.roads;

import java.util.List;
import java.util.function.Consumer;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.Trace;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMode;

/** Draws a plan's routes along the roads where it can, and says so where it cannot. */
public final class Tracer {
    private final List<TravelProvider> providers;
    private final Consumer<TravelException> passedOver;

    /** The arguments are those of the {@link Surveyor} that measured the plan. */
    public Tracer(List<TravelProvider> providers, Consumer<TravelException> passedOver) {
        this.providers = List.copyOf(providers);
        this.passedOver = passedOver;
    }

    /**
     * The provider that gave the plan's times draws it, or else a fallback after it. A plan of estimates is drawn
     * straight, and so is any that nobody can draw: a plan is of use even without its roads.
     */
    public Trace trace(String travelSource, TravelMode mode, List<Location> stops) {
        List<TravelProvider> able = providers.stream()
                .dropWhile(provider -> !travelSource.equals(Travel.GIVEN) && !Surveyor.isSource(provider, travelSource))
                .filter(provider -> provider.supports(mode))
                .toList();
        List<List<Location>> straight = new StraightLine().paths(mode, stops);
        for (TravelProvider provider : able) {
            try {
                List<List<Location>> legs = provider.paths(mode, stops);
                if (!legs.equals(straight)) {
                    return new Trace(provider.source(), legs);
                }
            } catch (TravelException e) {
                passedOver.accept(e);
            }
        }
        return new Trace(Travel.ESTIMATE, straight);
    }
}
