package org.homerounds.roads.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.homerounds.model.travel.TravelMode.CAR;
import static org.homerounds.model.travel.TravelMode.FOOT;
import static org.homerounds.roads.standins.Surveys.sites;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.homerounds.model.day.Location;
import org.homerounds.roads.Surveyor;
import org.homerounds.roads.Tracer;
import org.homerounds.roads.TravelProvider;
import org.homerounds.roads.cache.FolderTileStore;
import org.homerounds.roads.standins.BingStandIn;
import org.homerounds.roads.standins.FakeTimer;
import org.homerounds.roads.standins.StandIn;
import org.homerounds.roads.standins.World;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitedProviderTest {
    private static final List<Location> HOMES = World.homes(39, 1);
    private static final List<Location> FEW = HOMES.subList(0, 29);

    @TempDir
    private Path folder;

    @AutoClose
    private final StandIn server = new BingStandIn(new FakeTimer());

    @Test
    void dayOverTheCapIsRefusedWithItsCostInAllModesAndNothingIsPaid() throws IOException {
        Surveyor surveyor =
                new Surveyor(bing("provider.paid.most-cells-per-plan = 1600").get(0));

        assertThatThrownBy(() -> surveyor.measure(sites(HOMES, CAR, FOOT)))
                .hasMessageContainingAll("3,200 cells", "800 billed transactions", "may take 1,600");
        assertThat(server.calls).isEmpty();
        assertThat(surveyor.measure(sites(HOMES, CAR)).source()).isEqualTo("bing");
    }

    @Test
    void cellsInTheCacheDoNotCount() throws IOException {
        Surveyor surveyor = new Surveyor(bing("provider.paid.most-cells-per-plan = 900\nprovider.paid.cache-days = 1")
                .get(0));

        surveyor.measure(sites(FEW, CAR));
        surveyor.measure(sites(HOMES, CAR));

        assertThat(server.cells.stream().mapToInt(cells -> cells).sum()).isEqualTo(40 * 40);
    }

    @Test
    void dayOverTheCapGoesToTheFallback() throws IOException {
        Surveyor surveyor = new Surveyor(bing("provider.paid.most-cells-per-plan = 10"), failure -> {});

        assertThat(surveyor.measure(sites(FEW, CAR)).source()).isEqualTo("estimate (fallback for bing)");
    }

    @Test
    void microsoftsAnswersAreNotKeptUnlessTheOperatorSaysSo() throws IOException {
        Surveyor surveyor = new Surveyor(bing("").get(0));

        surveyor.measure(sites(FEW, CAR));
        surveyor.measure(sites(FEW, CAR));

        assertThat(server.cells).containsExactly(900, 900);
    }

    @Test
    void microsoftsLinesAreNotDrawnUnlessTheOperatorSaysSo() throws IOException {
        assertThat(drawnBy(bing(""))).isEqualTo("estimate");
        assertThat(server.calls).isEmpty();
        assertThat(drawnBy(bing("provider.paid.draw-lines = true"))).isEqualTo("bing");
    }

    private static String drawnBy(List<TravelProvider> providers) {
        return new Tracer(providers, failure -> {})
                .trace("bing", CAR, HOMES.subList(0, 2))
                .source();
    }

    private List<TravelProvider> bing(String lines) throws IOException {
        Path file = Files.writeString(folder.resolve("providers"), """
                travel = paid, estimate
                provider.paid.type = bing
                provider.paid.url = %s
                provider.paid.key = %s
                """.formatted(server.url(), StandIn.KEY) + lines);
        return new Providers(ProviderFile.read(file, Map.of()), null)
                .travel("north", settings -> new FolderTileStore(folder.resolve("tiles"), settings.cacheLifetime()));
    }
}
