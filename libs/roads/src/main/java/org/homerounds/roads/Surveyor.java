package org.homerounds.roads;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.travel.TravelMode;
import org.jspecify.annotations.Nullable;

/** Measures a day's travel with a provider, and sets aside the visits that have no usable place. */
public final class Surveyor {
    /** A point within this distance of the centre may well be one of its patients. */
    private static final double NEAR_METRES = 100_000;

    private static final String FALLBACK = " (fallback for ";

    private final List<TravelProvider> providers;
    private final Consumer<TravelException> passedOver;

    public Surveyor(TravelProvider provider) {
        this(List.of(provider), failure -> {});
    }

    /**
     * @param providers the first, then those to fall back on. One of them measures the whole day.
     * @param passedOver hears why each provider failed, where a later one took its place
     */
    public Surveyor(List<TravelProvider> providers, Consumer<TravelException> passedOver) {
        if (providers.isEmpty()) {
            throw new IllegalArgumentException("A surveyor needs a provider");
        }
        this.providers = List.copyOf(providers);
        this.passedOver = passedOver;
    }

    /** Whether this provider gave the times of a plan with this source, as first choice or as fallback. */
    static boolean isSource(TravelProvider provider, String travelSource) {
        return travelSource.equals(provider.source()) || travelSource.startsWith(provider.source() + FALLBACK);
    }

    /**
     * A fallback's travel has a source such as "osm (fallback for openrouteservice)".
     *
     * @throws TravelException if every provider fails, or the centre is not on the roads
     */
    public Travel measure(Sites sites) {
        List<TravelException> failures = new ArrayList<>();
        for (TravelProvider provider : providers) {
            try {
                Travel travel = measure(sites, provider);
                failures.forEach(passedOver);
                return failures.isEmpty()
                        ? travel
                        : new Travel(
                                provider.source() + FALLBACK + providers.get(0).source() + ")",
                                travel.matrices(),
                                travel.setAside());
            } catch (TravelException e) {
                // A fallback would only hide a wrong centre, and an interruption means that we are shutting down.
                if (e.kind() == TravelException.Kind.BAD_CENTRE
                        || Thread.currentThread().isInterrupted()) {
                    throw e;
                }
                failures.add(e);
            }
        }
        TravelException mostHopeful =
                failures.stream().filter(TravelException::isPassing).findFirst().orElse(failures.get(0));
        throw new TravelException(mostHopeful.kind(), told(failures));
    }

    private static String told(List<TravelException> failures) {
        return failures.stream().map(TravelException::getMessage).collect(Collectors.joining(" "));
    }

    private static Travel measure(Sites sites, TravelProvider provider) {
        if (isZero(sites.centre())) {
            throw BadCentre.because(Reason.ZERO_LOCATION);
        }
        Map<Integer, Reason> setAside = new HashMap<>();
        List<@Nullable Location> places = new ArrayList<>();
        places.add(sites.centre());
        for (int visit = 0; visit < sites.visits().size(); visit++) {
            Location location = sites.visits().get(visit);
            Reason fault = plainFault(location, sites.centre());
            places.add(fault == null ? location : null);
            if (fault != null) {
                setAside.put(visit, fault);
            }
        }
        refuseSwappedCentre(sites, setAside);
        int firstEnd = places.size();
        for (int end = 0; end < sites.ends().size(); end++) {
            refuseEnd(end, plainFault(sites.ends().get(end), sites.centre()));
            places.add(sites.ends().get(end));
        }

        provider.admit(
                sites.modes(),
                places.stream().filter(Objects::nonNull).distinct().toList());
        Map<TravelMode, Survey> surveys = new EnumMap<>(TravelMode.class);
        for (TravelMode mode : sites.modes()) {
            surveys.put(mode, Survey.take(provider, mode, places));
        }
        for (int end = 0; end < sites.ends().size(); end++) {
            refuseEnd(end, faultInEveryMode(firstEnd + end, surveys));
        }
        for (int place = 1; place < firstEnd; place++) {
            Location location = places.get(place);
            Reason fault = location == null ? null : faultInEveryMode(place, surveys);
            if (location != null && fault != null) {
                boolean swapped = fault == Reason.OUTSIDE_MAP && looksSwapped(location, sites.centre(), 0);
                setAside.put(place - 1, swapped ? Reason.SWAPPED_LOCATION : fault);
            }
        }

        Map<TravelMode, TravelMatrix> matrices = new EnumMap<>(TravelMode.class);
        surveys.forEach((mode, survey) -> matrices.put(
                mode,
                mode == TravelMode.CAR
                        ? survey.finish(sites.trafficFactor(), sites.parkingSeconds())
                        : survey.finish(1, 0)));
        return new Travel(provider.source(), matrices, setAside);
    }

    /** Going on would leave a caregiver idle, with nothing in the plan to say why. */
    private static void refuseEnd(int end, @Nullable Reason fault) {
        if (fault != null) {
            throw BadCentre.ofCaregiver(end + 1, fault);
        }
    }

    /** What shows without asking anyone. A provider that covers the world would find a road to most swapped points. */
    private static @Nullable Reason plainFault(@Nullable Location location, Location centre) {
        if (location == null) {
            return Reason.NO_LOCATION;
        }
        if (isZero(location)) {
            return Reason.ZERO_LOCATION;
        }
        return looksSwapped(location, centre, 2 * NEAR_METRES) ? Reason.SWAPPED_LOCATION : null;
    }

    /** A visit that one mode reaches stays in the day, for the caregivers who travel that way. */
    private static @Nullable Reason faultInEveryMode(int place, Map<TravelMode, Survey> surveys) {
        Reason first = null;
        for (Survey survey : surveys.values()) {
            Reason fault = survey.fault(place);
            if (fault == null) {
                return null;
            }
            first = first == null ? fault : first;
        }
        return first;
    }

    /** When every visit looks swapped as seen from the centre, the odd one out is the centre. */
    private static void refuseSwappedCentre(Sites sites, Map<Integer, Reason> setAside) {
        long swapped = setAside.values().stream()
                .filter(Reason.SWAPPED_LOCATION::equals)
                .count();
        long located = sites.visits().stream()
                .filter(Objects::nonNull)
                .filter(location -> !isZero(location))
                .count();
        if (swapped > 1 && swapped == located) {
            throw BadCentre.because(Reason.SWAPPED_LOCATION);
        }
    }

    private static boolean looksSwapped(Location location, Location centre, double leastMetresOff) {
        double asGiven = location.metresTo(centre);
        double swapped = new Location(location.lon(), location.lat()).metresTo(centre);
        return Math.abs(location.lon()) <= 90 && asGiven > leastMetresOff && swapped < Math.min(asGiven, NEAR_METRES);
    }

    private static boolean isZero(Location location) {
        return Math.abs(location.lat()) < 1e-6 && Math.abs(location.lon()) < 1e-6;
    }
}
