package org.homerounds.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Visit;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Trace;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.Surveyor;
import org.homerounds.roads.Tracer;
import org.homerounds.roads.TravelException;
import org.homerounds.roads.TravelProvider;
import org.homerounds.roads.addresses.Placement;
import org.homerounds.roads.cache.FolderTileStore;
import org.homerounds.roads.osm.OsmRoads;
import org.homerounds.roads.setup.ProviderFile;
import org.homerounds.roads.setup.Providers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * Where a command gets its travel times. What the user should know, such as a doubtful address or an estimate in place of
 * road times, goes to standard error. Every method throws {@link CommandFailure} for what the user can mend.
 */
public final class RoadOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--roads",
            paramLabel = "FILE",
            description = "An OpenStreetMap .osm.pbf or .osm file (default: a straight-line estimate).")
    private @Nullable Path roads;

    @Option(
            names = "--providers",
            paramLabel = "FILE",
            description = "A file that chooses remote routers and geocoders; see docs/roads.md.")
    private @Nullable Path providerFile;

    @Option(
            names = "--cache",
            paramLabel = "DIR",
            description = "Where imported roads and remote routers' answers are kept (default: ~/.cache/homerounds).")
    private @Nullable Path cache;

    private @Nullable Providers opened;

    /** So that measuring a day that was just located neither asks nor warns again. */
    private final Set<String> doubtful = new HashSet<>();

    /** The day's own matrix if it has one; otherwise its addresses are located and its travel is measured. */
    public Travel measure(Day day) {
        TravelMatrix given = day.travel();
        if (given != null) {
            return Travel.given(given, Sites.of(day).modes());
        }
        return measure(Sites.of(locate(day)));
    }

    /** Between sites whose homes are those of this day's visits, once their addresses are located. */
    Travel measure(Day homes, Sites sites) {
        return measure(new Sites(
                sites.centre(),
                Sites.of(locate(homes)).visits(),
                sites.modes(),
                sites.trafficFactor(),
                sites.parkingSeconds(),
                sites.ends()));
    }

    private Travel measure(Sites sites) {
        Travel travel = forUser(() -> new Surveyor(routers(), this::warn).measure(sites));
        if (travel.source().startsWith(Travel.ESTIMATE)) {
            warn("Travel times are straight-line estimates, not road times."
                    + (roads == null && providerFile == null ? " Give --roads FILE for those." : ""));
        }
        return travel;
    }

    /** The day with a location for each visit whose address is certain, unless it has its own matrix and needs none. */
    public Day locate(Day day) {
        Map<Integer, String> addresses = new TreeMap<>(day.addressesToLocate());
        addresses.values().removeAll(doubtful);
        if (addresses.isEmpty() || day.travel() != null) {
            return day;
        }
        Map<Integer, Placement> placements = forUser(() -> providers()
                .geocoder(ProviderFile.EVERYONE)
                .locateAll(addresses, day.centre().location()));
        placements.forEach((visit, placement) -> {
            if (!placement.certain()) {
                doubtful.add(addresses.get(visit));
                warn(doubt(day.visits().get(visit), placement));
            }
        });
        return day.withLocations(Placement.certainLocations(placements));
    }

    /** The way through some stops of a plan with this source. */
    public Trace trace(String travelSource, TravelMode mode, List<Location> stops) {
        return forUser(() -> new Tracer(routers(), this::warn).trace(travelSource, mode, stops));
    }

    private String doubt(Visit visit, Placement placement) {
        String address = "Visit " + visit.id() + ": \"" + visit.address() + "\" ";
        if (placement.candidates().isEmpty()) {
            return address
                    + (roads == null && providerFile == null
                            ? "cannot be looked up without --roads FILE."
                            : "is not found. Correct it, or give a location.");
        }
        return address + "is doubtful. Correct it, or give a location. It may be:"
                + placement.candidates().stream()
                        .map(candidate -> String.format(
                                Locale.ROOT,
                                "%n  %s (%.6f, %.6f)",
                                candidate.label(),
                                candidate.location().lat(),
                                candidate.location().lon()))
                        .collect(Collectors.joining());
    }

    private List<TravelProvider> routers() {
        return providers()
                .travel(
                        ProviderFile.EVERYONE,
                        remote -> new FolderTileStore(
                                cache().resolve("travel").resolve(remote.cacheName()), remote.cacheLifetime()));
    }

    private Providers providers() {
        if (opened == null) {
            ProviderFile file = providerFile == null ? ProviderFile.NONE : chosenIn(providerFile);
            opened = new Providers(file, roads == null ? null : OsmRoads.open(roads, cache().resolve("roads")));
        }
        return opened;
    }

    private static ProviderFile chosenIn(Path path) {
        ProviderFile file = ProviderFile.read(path, System.getenv());
        if (!file.travel().containsKey(ProviderFile.EVERYONE)
                && !file.geocoders().containsKey(ProviderFile.EVERYONE)) {
            throw new CommandFailure(
                    "The provider file " + path
                            + " chooses nothing for the command line, which has no tenant. Add a line \"travel = NAME\" or \"geocoder = NAME\".");
        }
        return file;
    }

    private Path cache() {
        return cache == null ? usualCache() : cache;
    }

    static Path usualCache() {
        String home = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
        return (home.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(home))
                .resolve("homerounds");
    }

    private void warn(TravelException failure) {
        warn("Falling back: " + failure.getMessage());
    }

    private void warn(String message) {
        command.commandLine().getErr().println(message);
    }

    private static <T> T forUser(Supplier<T> work) {
        try {
            return work.get();
        } catch (TravelException e) {
            throw new CommandFailure(String.valueOf(e.getMessage()));
        }
    }
}
