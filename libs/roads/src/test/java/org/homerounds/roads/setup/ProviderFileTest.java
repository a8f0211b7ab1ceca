package org.homerounds.roads.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.homerounds.roads.TravelProvider;
import org.homerounds.roads.cache.FolderTileStore;
import org.homerounds.roads.remote.Nominatim;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProviderFileTest {
    private static final String SETTINGS = """
            travel = own
            tenant.north.travel = paid, own, estimate
            tenant.north.geocoder = finder
            provider.paid.type = bing
            provider.paid.url = https://maps.invalid/REST/v1/
            provider.paid.key = ${PAID_KEY}
            provider.own.type = osrm
            provider.own.url = http://osrm.invalid:5000
            provider.own.cache-days = 0
            provider.finder.type = nominatim
            provider.finder.url = http://nominatim.invalid
            """;

    @TempDir
    private Path folder;

    @Test
    void tenantGetsItsOwnChoiceOrElseEveryones() throws IOException {
        Providers providers = new Providers(read(SETTINGS), null);

        assertThat(travel(providers, "north"))
                .extracting(TravelProvider::source)
                .containsExactly("bing", "osrm", "estimate");
        assertThat(travel(providers, "south"))
                .extracting(TravelProvider::source)
                .containsExactly("osrm");
        assertThat(providers.geocoder("north")).isInstanceOf(Nominatim.class);
        assertThat(providers.geocoder("south")).isNotInstanceOf(Nominatim.class);
    }

    @Test
    void keyComesFromTheEnvironmentAndIsNeverPrinted() throws IOException {
        ProviderFile file = read(SETTINGS);

        assertThat(file.providers().get("paid").endpoint().key()).isEqualTo("secret");
        assertThat(file.toString()).doesNotContain("secret");
    }

    @Test
    void cacheIsLeftBehindWhenTheServerChanges() throws IOException {
        assertThat(read(SETTINGS.replace("5000", "5001")).providers().get("own").cacheName())
                .isNotEqualTo(read(SETTINGS).providers().get("own").cacheName());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void fileSavedOnWindowsReadsTheSame(String encoding) throws IOException {
        Path file = Files.writeString(
                folder.resolve("windows"), "\uFEFF" + SETTINGS.replace("\n", " \r\n"), Charset.forName(encoding));

        assertThat(ProviderFile.read(file, Map.of("PAID_KEY", "secret"))).isEqualTo(read(SETTINGS));
    }

    @Test
    void everyFaultIsListedAndNoValueIsQuoted() {
        assertThatThrownBy(() -> read(SETTINGS + """
                        secret
                        travle = own
                        geocoder = own
                        tenant.south.travel = nobody
                        provider.own.most-cells = many
                        provider.own.async = true
                        provider.own.most-cells-per-plan = 0
                        provider.words.type = openrouteservice-geocoder
                        provider.words.language = de&size=40
                        provider.paid.key = ${UNSET}
                        provider.paid.url = https://maps.invalid/?key=secret
                        provider.new.type = google
                        provider.bare.type = azure
                        """))
                .hasMessageContainingAll(
                        "A line is not a setting",
                        "travle is not a setting",
                        "own, which is not a geocoder",
                        "no provider.nobody.type",
                        "provider.own.most-cells must be",
                        "provider.own.async is not a setting",
                        "provider.own.most-cells-per-plan must be",
                        "provider.words.language must be",
                        "UNSET",
                        "provider.paid.url must be",
                        "provider.new.type must be",
                        "provider.bare.url is missing",
                        "provider.bare.key is missing")
                .hasMessageNotContaining("secret");
    }

    @Test
    void choosingTheRoadFileNeedsOne() {
        assertThatThrownBy(() -> new Providers(read("travel = osm"), null)).hasMessageContaining("no road file");
    }

    private ProviderFile read(String text) throws IOException {
        return ProviderFile.read(Files.writeString(folder.resolve("providers"), text), Map.of("PAID_KEY", "secret\n"));
    }

    private List<TravelProvider> travel(Providers providers, String tenant) {
        return providers.travel(tenant, settings -> new FolderTileStore(folder, settings.cacheLifetime()));
    }
}
