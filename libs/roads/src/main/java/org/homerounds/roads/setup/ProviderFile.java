package org.homerounds.roads.setup;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.homerounds.model.travel.Travel;
import org.homerounds.roads.TravelException;
import org.homerounds.roads.osm.OsmRoads;

/**
 * The operator's choice of routers and geocoders, as docs/roads.md describes it. A tenant with no choice of its own has
 * the one under {@link #EVERYONE}, if there is one.
 *
 * @param travel for each tenant, the providers to try in turn
 */
public record ProviderFile(
        Map<String, ProviderSettings> providers, Map<String, List<String>> travel, Map<String, String> geocoders) {
    public static final String EVERYONE = "";
    public static final ProviderFile NONE = new ProviderFile(Map.of(), Map.of(), Map.of());

    private static final Pattern PROVIDER = Pattern.compile("provider\\.([\\w-]+)\\.([\\w-]+)");
    private static final Pattern CHOICE = Pattern.compile("(?:tenant\\.(.+)\\.)?(travel|geocoder)");

    /**
     * @param environment fills in a key that is written as {@code ${NAME}}
     * @throws TravelException listing every fault
     */
    public static ProviderFile read(Path file, Map<String, String> environment) {
        List<String> faults = new ArrayList<>();
        Map<String, Map<String, String>> sections = new TreeMap<>();
        Map<String, String> choices = new TreeMap<>();
        load(file).forEach((name, value) -> {
            Matcher provider = PROVIDER.matcher(name);
            if (provider.matches()) {
                sections.computeIfAbsent(provider.group(1), section -> new TreeMap<>())
                        .put(provider.group(2), value);
            } else if (CHOICE.matcher(name).matches()) {
                choices.put(name, value);
            } else {
                // A stray line may be a key that slipped onto a line of its own.
                faults.add((value.isEmpty() || name.length() > 60 ? "A line" : name) + " is not a setting. Use travel, "
                        + "geocoder, tenant.NAME.travel, tenant.NAME.geocoder or provider.NAME.FIELD.");
            }
        });
        ProviderFile read = new ProviderFile(new HashMap<>(), new HashMap<>(), new HashMap<>());
        sections.forEach((name, fields) -> new ProviderSection(name, fields, faults)
                .read(environment)
                .ifPresent(settings -> read.providers.put(name, settings)));
        choices.forEach((name, value) -> read.choose(name, value, sections, faults));
        if (!faults.isEmpty()) {
            throw unusable(file, "has faults:\n  " + String.join("\n  ", faults));
        }
        return read;
    }

    private void choose(String setting, String value, Map<String, ?> sections, List<String> faults) {
        boolean geocoder = setting.endsWith("geocoder");
        String tenant = CHOICE.matcher(setting).replaceFirst("$1");
        List<String> names = geocoder
                ? List.of(value)
                : Arrays.stream(value.split(",", -1)).map(String::strip).toList();
        for (String name : names) {
            ProviderSettings provider = providers.get(name);
            boolean builtIn = name.equals(OsmRoads.SOURCE) || (!geocoder && name.equals(Travel.ESTIMATE));
            if (!builtIn && !sections.containsKey(name)) {
                faults.add(setting + " names \"" + name + "\", but there is no provider." + name + ".type.");
            } else if (provider != null && provider.type().isGeocoder() != geocoder) {
                faults.add(setting + " names " + name + ", which is not a " + (geocoder ? "geocoder." : "router."));
            }
        }
        if (geocoder) {
            geocoders.put(tenant, value);
        } else {
            travel.put(tenant, names);
        }
    }

    private static Map<String, String> load(Path file) {
        Properties properties = new Properties();
        try {
            byte[] bytes = Files.readAllBytes(file);
            // Windows editors save "Unicode" as UTF-16, which opens with FF FE or FE FF.
            boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
            String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
            properties.load(new StringReader(text.replace("\uFEFF", "").replace('\u00A0', ' ')));
        } catch (IOException | IllegalArgumentException e) {
            throw unusable(file, "cannot be read: " + e);
        }
        Map<String, String> settings = new TreeMap<>();
        properties.forEach(
                (name, value) -> settings.put(name.toString(), value.toString().strip()));
        return settings;
    }

    private static TravelException unusable(Path file, String predicate) {
        return new TravelException(TravelException.Kind.CONFIGURATION, "The provider file " + file + " " + predicate);
    }
}
