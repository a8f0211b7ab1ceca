package org.homerounds.roads.setup;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.osm.OsmRoads;
import org.homerounds.roads.remote.Endpoint;
import org.jspecify.annotations.Nullable;

/** Reads the {@code provider.NAME.*} lines of one provider. Its faults never quote a value, which could be a key. */
final class ProviderSection {
    private static final int CACHE_DAYS = 30;
    private static final int MOST = 999_999;
    private static final int MOST_CELLS_PER_PLAN = 999_999_999;

    private final String name;
    private final Map<String, String> unread;
    private final List<String> faults;

    ProviderSection(String name, Map<String, String> fields, List<String> faults) {
        this.name = name;
        this.unread = fields;
        this.faults = faults;
    }

    Optional<ProviderSettings> read(Map<String, String> environment) {
        if (name.equals(OsmRoads.SOURCE) || name.equals(Travel.ESTIMATE)) {
            faults.add("provider." + name + " is built in. Choose another name.");
        }
        String typeName = unread.remove("type");
        ProviderType type = Arrays.stream(ProviderType.values())
                .filter(known -> known.toString().equalsIgnoreCase(typeName))
                .findFirst()
                .orElse(null);
        if (type == null) {
            fault("type", "must be one of " + Arrays.toString(ProviderType.values()));
            return Optional.empty();
        }
        if (!unread.containsKey("url")) {
            fault("url", "is missing. No provider has a default address");
        }
        if (type.isMicrosofts() && !unread.containsKey("key")) {
            fault("key", "is missing");
        }
        Optional<URI> url = url("url");
        Map<TravelMode, URI> urlsByMode = new EnumMap<>(TravelMode.class);
        if (type == ProviderType.OSRM) {
            url("bicycle-url").ifPresent(server -> urlsByMode.put(TravelMode.BICYCLE, server));
            url("foot-url").ifPresent(server -> urlsByMode.put(TravelMode.FOOT, server));
        }
        String key = type == ProviderType.OSRM || type == ProviderType.NOMINATIM ? null : key(environment);
        boolean async = type.isMicrosofts() && flag("async", false);
        Integer callsPerMinute = number("calls-per-minute", 1, MOST);
        Integer mostCells = type.isGeocoder() ? null : number("most-cells", 1, MOST);
        Integer mostPerPlan = type.isGeocoder() ? null : number("most-cells-per-plan", 1, MOST_CELLS_PER_PLAN);
        int cacheDays = Objects.requireNonNullElse(number("cache-days", 0, MOST), type.isMicrosofts() ? 0 : CACHE_DAYS);
        boolean drawsLines = !type.isGeocoder() && flag("draw-lines", !type.isMicrosofts());
        String language = type == ProviderType.OPENROUTESERVICE_GEOCODER ? language() : null;
        unread.keySet().forEach(field -> fault(field, "is not a setting of type " + type));
        return url.map(server -> new ProviderSettings(
                name,
                type,
                new Endpoint(server, urlsByMode, key, mostCells, callsPerMinute, async),
                Duration.ofDays(cacheDays),
                mostPerPlan,
                drawsLines,
                language));
    }

    private Optional<URI> url(String field) {
        String text = unread.remove(field);
        Optional<URI> url = Optional.ofNullable(text)
                .flatMap(given -> parse(given.replaceFirst("/+$", "")))
                .filter(given -> "http".equals(given.getScheme()) || "https".equals(given.getScheme()))
                .filter(given -> given.getHost() != null && given.getPort() <= 65_535)
                .filter(given ->
                        given.getUserInfo() == null && given.getQuery() == null && given.getFragment() == null);
        if (text != null && url.isEmpty()) {
            fault(field, "must be an http or https address with no query or password");
        }
        return url;
    }

    private static Optional<URI> parse(String url) {
        try {
            return Optional.of(new URI(url));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    private @Nullable String key(Map<String, String> environment) {
        String key = unread.remove("key");
        if (key != null && key.matches("\\$\\{\\w+}")) {
            String variable = key.substring(2, key.length() - 1);
            key = environment.get(variable);
            if (key == null) {
                fault("key", "needs the environment variable " + variable + ", which is not set");
            }
        }
        if (key != null && !key.strip().matches("[!#-&(-~]+")) {
            fault("key", "must be plain characters, with no spaces or quotes");
        }
        return key == null ? null : key.strip();
    }

    private @Nullable String language() {
        String code = unread.remove("language");
        if (code != null && !code.matches("[A-Za-z]{2,3}(-[A-Za-z]{2,4})*")) {
            fault("language", "must be a code such as de");
        }
        return code;
    }

    private boolean flag(String field, boolean usual) {
        String text = unread.remove(field);
        if (text != null && !text.matches("(?i)true|false")) {
            fault(field, "must be true or false");
        }
        return text == null ? usual : Boolean.parseBoolean(text);
    }

    private @Nullable Integer number(String field, int least, int most) {
        String text = unread.remove(field);
        if (text != null
                && text.matches("\\d{1,9}")
                && Integer.parseInt(text) >= least
                && Integer.parseInt(text) <= most) {
            return Integer.valueOf(text);
        }
        if (text != null) {
            fault(field, "must be a whole number from " + least + " to " + most);
        }
        return null;
    }

    private void fault(String field, String predicate) {
        faults.add("provider." + name + "." + field + " " + predicate + ".");
    }
}
