package org.homerounds.roads.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.homerounds.model.travel.TravelMode.CAR;
import static org.homerounds.roads.standins.Surveys.assertMatchesWorld;
import static org.homerounds.roads.standins.Surveys.join;
import static org.homerounds.roads.standins.Surveys.sites;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.Surveyor;
import org.homerounds.roads.TravelException;
import org.homerounds.roads.TravelProvider;
import org.homerounds.roads.remote.RemoteProvider;
import org.homerounds.roads.standins.FakeTimer;
import org.homerounds.roads.standins.OrsStandIn;
import org.homerounds.roads.standins.StandIn;
import org.homerounds.roads.standins.World;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CachedProviderTest {
    private final FakeTimer timer = new FakeTimer();

    @AutoClose
    private final StandIn server = new OrsStandIn(timer, true);

    private final TravelProvider remote = RemoteProvider.openRouteService(server.endpoint(StandIn.KEY, false), timer);

    @TempDir
    private Path folder;

    @Test
    void recurringPatientsAreNotAskedForAgain() throws IOException {
        List<Location> patients = World.homes(354, 1);

        assertThat(cellsPaidFor(patients.subList(0, 344))).isEqualTo(345 * 345);
        assertThat(server.cells).hasSizeLessThanOrEqualTo(36).allMatch(cells -> cells <= 3500);
        assertThat(tiles().stream().mapToLong(file -> file.toFile().length()).sum())
                .isLessThan(5 * 345 * 345);

        server.calls.clear();
        cellsPaidFor(patients.subList(0, 344));
        assertThat(server.calls).isEmpty();

        assertThat(cellsPaidFor(shuffled(patients, new Random(1)))).isEqualTo(355 * 355 - 345 * 345);
    }

    @Test
    void changingListsStayRightAndNeverCostMuchMoreThanNoCache() {
        Random random = new Random(2);
        List<Location> patients = World.homes(150, 2);
        int paid = 0;
        for (int day = 0; day < 15; day++) {
            server.calls.clear();
            paid += cellsPaidFor(shuffled(patients, random).subList(0, 110));
            assertThat(server.calls).as("day %d", day).hasSizeLessThanOrEqualTo(8);
        }
        assertThat(paid).isLessThan(2 * 151 * 151);
    }

    @Test
    void tilesPaidForSurviveASpentQuota() {
        List<Location> visits = World.homes(200, 3);
        server.play(OrsStandIn.QUOTA_SPENT, 5, 1);
        assertThatThrownBy(() -> measure(visits, CAR)).isInstanceOf(TravelException.class);
        int paid = server.cells.stream().mapToInt(cells -> cells).sum();

        assertThat(paid).isPositive();
        assertThat(paid + cellsPaidFor(visits)).isEqualTo(201 * 201);
    }

    @Test
    void badPointsAreRememberedToo() {
        List<Location> visits = join(List.of(World.ABROAD, World.FOREST, World.ISLAND), World.homes(80, 4));
        Travel first = measure(visits, CAR);
        server.calls.clear();

        assertThat(measure(visits, CAR)).isEqualTo(first);
        assertThat(first.setAside()).containsValues(Reason.OUTSIDE_MAP, Reason.FAR_FROM_ROAD, Reason.NO_ROUTE);
        assertThat(server.calls).isEmpty();
    }

    @Test
    void walkFromTheKerbIsRememberedToo() {
        Travel first = measure(List.of(World.FARM), CAR);

        assertThat(first.matrix(CAR).seconds(0, 1)).isEqualTo(World.seconds(CAR, World.CENTRE, World.FARM) + 180);
        assertThat(measure(List.of(World.FARM), CAR)).isEqualTo(first);
        assertThat(server.calls).hasSize(1);
    }

    @Test
    void tileFromBeforeWalksWereKeptIsMeasuredAgain() throws IOException {
        List<Location> visits = World.homes(5, 8);
        cellsPaidFor(visits);
        byte[] bytes = new GZIPInputStream(new ByteArrayInputStream(Files.readAllBytes(tiles().get(0)))).readAllBytes();
        bytes[0] = 1;
        try (OutputStream old = new GZIPOutputStream(Files.newOutputStream(tiles().get(0)))) {
            old.write(bytes);
        }

        assertThat(cellsPaidFor(visits)).isEqualTo(36);
    }

    @Test
    void eachModeHasItsOwnTimes() {
        List<Location> visits = World.homes(5, 5);
        measure(visits, CAR);

        assertMatchesWorld(measure(visits, TravelMode.FOOT), visits);
    }

    @Test
    void expiredTileIsDeletedAndMeasuredAgain() throws IOException {
        List<Location> visits = World.homes(5, 6);
        cellsPaidFor(visits);
        Path tile = tiles().get(0);
        Files.setLastModifiedTime(tile, FileTime.from(Instant.now().minus(Duration.ofDays(31))));

        assertThat(cellsPaidFor(visits)).isEqualTo(36);
        assertThat(tile).doesNotExist();
    }

    @Test
    void damagedTileIsMeasuredAgain() throws IOException {
        List<Location> visits = World.homes(5, 7);
        cellsPaidFor(visits);
        byte[] bytes = Files.readAllBytes(tiles().get(0));
        bytes[bytes.length / 2] ^= 1;
        Files.write(tiles().get(0), bytes);

        assertThat(cellsPaidFor(visits)).isEqualTo(36);
    }

    private int cellsPaidFor(List<Location> visits) {
        server.cells.clear();
        Travel travel = measure(visits, CAR);
        assertThat(travel.setAside()).isEmpty();
        assertMatchesWorld(travel, visits);
        return server.cells.stream().mapToInt(cells -> cells).sum();
    }

    private Travel measure(List<Location> visits, TravelMode mode) {
        return new Surveyor(new CachedProvider(remote, new FolderTileStore(folder, Duration.ofDays(30))))
                .measure(sites(visits, mode));
    }

    private List<Path> tiles() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("car"))) {
            return files.toList();
        }
    }

    private static List<Location> shuffled(List<Location> locations, Random random) {
        List<Location> copy = new ArrayList<>(locations);
        Collections.shuffle(copy, random);
        return copy;
    }
}
