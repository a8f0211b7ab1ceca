package org.homerounds.roads.setup;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.osm.OsmRoads;
import org.homerounds.roads.remote.Endpoint;
import org.jspecify.annotations.Nullable;

/** Reads the {@code provider.NAME.*} lines of one provider. Its faults never quote a value, which could be a key. */
final class ProviderSection {
    private static final int CACHE_DAYS = 30;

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
        if ((type == ProviderType.BING || type == ProviderType.AZURE) && !unread.containsKey("key")) {
            fault("key", "is missing");
        }
        Optional<URI> url = url("url");
        Map<TravelMode, URI> urlsByMode = new EnumMap<>(TravelMode.class);
        if (type == ProviderType.OSRM) {
            url("bicycle-url").ifPresent(server -> urlsByMode.put(TravelMode.BICYCLE, server));
            url("foot-url").ifPresent(server -> urlsByMode.put(TravelMode.FOOT, server));
        }
        String key = type == ProviderType.OSRM || type == ProviderType.NOMINATIM ? null : key(environment);
        boolean async = (type == ProviderType.BING || type == ProviderType.AZURE) && flag("async");
        Integer callsPerMinute = number("calls-per-minute", 1);
        Integer mostCells = type.isGeocoder() ? null : number("most-cells", 1);
        Integer cacheDays = number("cache-days", 0);
        unread.keySet().forEach(field -> fault(field, "is not a setting of type " + type));
        return url.map(server -> new ProviderSettings(
                name,
                type,
                new Endpoint(server, urlsByMode, key, mostCells, callsPerMinute, async),
                Duration.ofDays(cacheDays == null ? CACHE_DAYS : cacheDays)));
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

    private boolean flag(String field) {
        String text = unread.remove(field);
        if (text != null && !text.matches("(?i)true|false")) {
            fault(field, "must be true or false");
        }
        return Boolean.parseBoolean(text);
    }

    private @Nullable Integer number(String field, int least) {
        String text = unread.remove(field);
        if (text != null && text.matches("\\d{1,6}") && Integer.parseInt(text) >= least) {
            return Integer.valueOf(text);
        }
        if (text != null) {
            fault(field, "must be a whole number from " + least + " to 999999");
        }
        return null;
    }

    private void fault(String field, String predicate) {
        faults.add("provider." + name + "." + field + " " + predicate + ".");
    }
}
