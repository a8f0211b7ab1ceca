package org.homerounds.roads.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.homerounds.roads.osm.RoadFile.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.TravelException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphShelfTest {
    @TempDir
    private Path folder;

    @Test
    void graphIsKeptUntilTheFilesContentChanges() throws IOException {
        metresIn(road(0));
        Path edges = graphs().get(0).resolve("edges");
        Files.setLastModifiedTime(edges, FileTime.fromMillis(0));

        assertThat(metresIn(road(0))).isEqualTo(1000);
        assertThat(Files.getLastModifiedTime(edges).toMillis()).isZero();
        assertThat(metresIn(road(500))).isEqualTo(1414);
    }

    @Test
    void damagedOrHalfMadeGraphIsImportedAgain() throws IOException {
        metresIn(road(0));
        Path graph = graphs().get(0);
        Files.writeString(graph.resolve("edges"), "cut short");
        Files.writeString(Files.createDirectory(Path.of(graph + ".partial")).resolve("properties"), "half");

        assertThat(metresIn(road(0))).isEqualTo(1000);
        assertThat(graphs()).containsExactly(graph);
    }

    @Test
    void twoStartsAtOnceShareOneImport() throws IOException {
        Path file = road(0);
        CompletableFuture<Integer> other = CompletableFuture.supplyAsync(() -> metresIn(file));

        assertThat(List.of(metresIn(file), other.join())).containsOnly(1000);
        assertThat(graphs()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<html>Not found</html>", "<osm version='0.6'></osm>", "<osm><node id='1' lat='1"})
    void brokenFileIsNamedAndLeavesNoGraph(String content) throws IOException {
        assertRefused(Files.writeString(folder.resolve("broken.osm"), content));
        assertThat(graphs()).isEmpty();
    }

    @Test
    void interruptedDownloadIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(RoadFile.extract("liechtenstein"));

        assertRefused(Files.write(folder.resolve("cut.osm.pbf"), Arrays.copyOf(whole, whole.length * 9 / 10)));
    }

    @Test
    void missingFileIsNamed() {
        assertRefused(folder.resolve("absent.osm.pbf"));
    }

    private void assertRefused(Path file) {
        assertThatThrownBy(() -> metresIn(file))
                .isInstanceOf(TravelException.class)
                .hasMessageContaining(file.toString());
    }

    private Path road(int bend) throws IOException {
        return new RoadFile()
                .way("highway=residential", at(0, 0), at(500, bend), at(1000, 0))
                .write(folder.resolve("road.osm"));
    }

    private int metresIn(Path file) {
        try (OsmRoads roads = OsmRoads.open(file, folder)) {
            return roads.trip(TravelMode.CAR, at(0, 0), at(1000, 0))
                    .orElseThrow()
                    .metres();
        }
    }

    private List<Path> graphs() throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(Files::isDirectory).toList();
        }
    }
}
