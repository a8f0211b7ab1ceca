package org.homerounds.roads.setup;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.homerounds.model.travel.Travel;
import org.homerounds.roads.StraightLine;
import org.homerounds.roads.TravelException;
import org.homerounds.roads.TravelProvider;
import org.homerounds.roads.addresses.AddressBook;
import org.homerounds.roads.addresses.Geocoder;
import org.homerounds.roads.addresses.Placement;
import org.homerounds.roads.cache.CachedProvider;
import org.homerounds.roads.cache.TileStore;
import org.homerounds.roads.osm.OsmRoads;
import org.homerounds.roads.remote.Endpoint;
import org.homerounds.roads.remote.Nominatim;
import org.homerounds.roads.remote.Pelias;
import org.homerounds.roads.remote.RemoteProvider;
import org.homerounds.roads.remote.Timer;
import org.jspecify.annotations.Nullable;

/**
 * Each tenant's routers and geocoder. Where the operator chose none, they are the road file's; and with no road file, the
 * estimate and a geocoder that knows nothing. Tenants that share a provider share its rate.
 */
public final class Providers {
    private final ProviderFile file;
    private final @Nullable OsmRoads roads;
    private final Map<String, TravelProvider> routers = new HashMap<>();
    private final Map<String, Geocoder> geocoders = new HashMap<>();
    private @Nullable Geocoder addressBook;

    /** @throws TravelException if the file chooses the road file and there is none */
    public Providers(ProviderFile file, @Nullable OsmRoads roads) {
        this.file = file;
        this.roads = roads;
        routers.put(Travel.ESTIMATE, new StraightLine());
        file.providers().values().forEach(this::connect);
        if (roads != null) {
            routers.put(OsmRoads.SOURCE, roads);
        } else if (Stream.concat(
                        file.travel().values().stream().flatMap(List::stream), file.geocoders().values().stream())
                .anyMatch(OsmRoads.SOURCE::equals)) {
            throw new TravelException(
                    TravelException.Kind.CONFIGURATION, "The provider file chooses osm, but no road file is given.");
        }
    }

    private void connect(ProviderSettings settings) {
        String name = settings.name();
        Endpoint endpoint = settings.endpoint();
        switch (settings.type()) {
            case OPENROUTESERVICE -> routers.put(name, RemoteProvider.openRouteService(endpoint, Timer.SYSTEM));
            case BING -> routers.put(name, RemoteProvider.bing(endpoint, Timer.SYSTEM));
            case AZURE -> routers.put(name, RemoteProvider.azure(endpoint, Timer.SYSTEM));
            case OSRM -> routers.put(name, RemoteProvider.osrm(endpoint, Timer.SYSTEM));
            case OPENROUTESERVICE_GEOCODER ->
                geocoders.put(name, new Pelias(endpoint, settings.language(), Timer.SYSTEM));
            case NOMINATIM -> geocoders.put(name, new Nominatim(endpoint, Timer.SYSTEM));
        }
    }

    public boolean hasChosenTravel(String tenant) {
        return choice(file.travel(), tenant).isPresent();
    }

    /**
     * The routers to try in turn. Only remote ones are cached: the road file's matrix is computed faster than it is read.
     *
     * @param stores gives this tenant's cache for a provider
     */
    public List<TravelProvider> travel(String tenant, Function<ProviderSettings, TileStore> stores) {
        return choice(file.travel(), tenant).orElse(List.of(roads == null ? Travel.ESTIMATE : OsmRoads.SOURCE)).stream()
                .map(name -> {
                    TravelProvider router = requireNonNull(routers.get(name));
                    ProviderSettings remote = file.providers().get(name);
                    if (remote == null) {
                        return router;
                    }
                    boolean kept = !remote.cacheLifetime().isZero();
                    return new LimitedProvider(
                            kept ? new CachedProvider(router, stores.apply(remote)) : router, remote);
                })
                .toList();
    }

    public Geocoder geocoder(String tenant) {
        return geocoder(tenant, (settings, remote) -> remote);
    }

    /** @param cached puts this tenant's cache before a remote geocoder whose answers may be kept */
    public Geocoder geocoder(String tenant, BiFunction<ProviderSettings, Geocoder, Geocoder> cached) {
        return choice(file.geocoders(), tenant)
                .map(file.providers()::get)
                .map(settings -> {
                    Geocoder remote = requireNonNull(geocoders.get(settings.name()));
                    return settings.cacheLifetime().isZero() ? remote : cached.apply(settings, remote);
                })
                .orElseGet(this::addressBook);
    }

    /** Built on first use, since most days come with their coordinates. */
    private synchronized Geocoder addressBook() {
        if (addressBook == null) {
            addressBook = roads == null ? (address, centre) -> new Placement(false, List.of()) : new AddressBook(roads);
        }
        return addressBook;
    }

    private static <T> Optional<T> choice(Map<String, T> choices, String tenant) {
        return Optional.ofNullable(choices.getOrDefault(tenant, choices.get(ProviderFile.EVERYONE)));
    }
}
