package org.homerounds.roads.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.homerounds.model.travel.TravelMode.CAR;
import static org.homerounds.roads.standins.Surveys.assertMatchesWorld;
import static org.homerounds.roads.standins.Surveys.join;
import static org.homerounds.roads.standins.Surveys.sites;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.Surveyor;
import org.homerounds.roads.TravelException;
import org.homerounds.roads.TravelException.Kind;
import org.homerounds.roads.TravelProvider;
import org.homerounds.roads.standins.Answer;
import org.homerounds.roads.standins.FakeTimer;
import org.homerounds.roads.standins.StandIn;
import org.homerounds.roads.standins.World;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every remote router must do, against its own stand-in. */
abstract class RouterContract {
    static final List<Location> FEW = World.homes(3, 1);

    final FakeTimer timer = new FakeTimer();
    StandIn server;
    TravelProvider provider;

    abstract StandIn standIn();

    abstract TravelProvider connect(String key);

    @BeforeEach
    void start() {
        server = standIn();
        provider = connect(StandIn.KEY);
    }

    @AfterEach
    void noRuleWasBroken() {
        server.close();
        assertThat(server.breaches).isEmpty();
    }

    @Test
    void largeMatrixArrivesWholeAndEachCellIsPaidForOnce() {
        List<Location> visits = World.homes(230, 2);

        Travel travel = measure(visits);

        assertMatchesWorld(travel, visits);
        assertThat(travel.setAside()).isEmpty();
        assertThat(server.cells).hasSizeGreaterThan(1);
        assertThat(server.cells.stream().mapToInt(cells -> cells).sum()).isEqualTo(231 * 231);
    }

    @Test
    void modesAreMixedInOneDayAndAnUnknownOneIsRefusedBeforeAnyCall() {
        for (TravelMode mode : TravelMode.values()) {
            if (!provider.supports(mode)) {
                assertThat(failure(sites(FEW, CAR, mode)).kind()).isEqualTo(Kind.UNSUPPORTED_MODE);
            }
        }
        assertThat(server.calls).isEmpty();

        TravelMode[] known =
                Arrays.stream(TravelMode.values()).filter(provider::supports).toArray(TravelMode[]::new);
        List<Location> visits = World.homes(40, 3);
        Travel travel = new Surveyor(provider).measure(sites(visits, known));

        assertThat(travel.matrices()).containsOnlyKeys(known).containsKeys(CAR, TravelMode.FOOT);
        assertMatchesWorld(travel, visits);
    }

    @Test
    void badPointsAreSetAsideAndTheRestIsMeasured() {
        List<Location> visits = join(
                List.of(World.ISLAND, new Location(0, 0), new Location(-88.29, 49.41), World.FOREST, World.ABROAD),
                World.homes(70, 4));

        Travel travel = measure(visits);

        assertThat(travel.setAside())
                .isEqualTo(Map.of(
                        0, Reason.NO_ROUTE,
                        1, Reason.ZERO_LOCATION,
                        2, Reason.SWAPPED_LOCATION,
                        3, tellsWhyAPointIsBad() ? Reason.FAR_FROM_ROAD : Reason.NO_ROUTE,
                        4, tellsWhyAPointIsBad() ? Reason.OUTSIDE_MAP : Reason.NO_ROUTE));
        assertMatchesWorld(travel, visits);
    }

    boolean tellsWhyAPointIsBad() {
        return true;
    }

    @Test
    void badCentreFailsTheDay() {
        for (Location centre : List.of(World.ISLAND, World.FOREST, World.ABROAD)) {
            assertThat(failure(new Sites(centre, FEW, Set.of(CAR), 1, 0)))
                    .hasMessageContaining("centre")
                    .extracting(TravelException::kind)
                    .isEqualTo(Kind.BAD_CENTRE);
        }
    }

    @Test
    void longRouteIsDrawnLegByLegAndOnlyALegWithNoRoadIsStraight() {
        List<Location> stops = new ArrayList<>(World.homes(320, 5));
        stops.add(7, stops.get(7));
        stops.add(12, stops.get(2));
        stops.add(200, World.ISLAND);

        assertThat(provider.paths(CAR, stops))
                .isEqualTo(IntStream.range(1, stops.size())
                        .mapToObj(stop -> stop == 200 || stop == 201
                                ? stops.subList(stop - 1, stop + 1)
                                : World.road(stops.get(stop - 1), stops.get(stop)))
                        .toList());
    }

    static Stream<Answer> passingTroubles() {
        return Stream.of(
                Answer.of(429, ""),
                Answer.of(500, "{}"),
                Answer.of(503, "<html>Down for maintenance</html>"),
                Answer.ok(""),
                Answer.ok("{}"),
                Answer.ok("{\"durations\": [[0, 12"),
                Answer.NONE);
    }

    @ParameterizedTest
    @MethodSource("passingTroubles")
    void passingTroubleIsWaitedOut(Answer trouble) {
        server.play(trouble, 0, 3);

        assertMatchesWorld(measure(FEW), FEW);
    }

    @ParameterizedTest
    @MethodSource("passingTroubles")
    void lastingTroubleIsAFailureAndNeverNoRoute(Answer trouble) {
        server.play(trouble, 0, Integer.MAX_VALUE);

        assertThat(failure(sites(FEW, CAR)).isPassing()).isTrue();
        assertThat(timer.now()).isGreaterThan(Duration.ofSeconds(1 + 2 + 4));
        assertThat(catchThrowableOfType(TravelException.class, () -> provider.paths(CAR, FEW)))
                .isNotNull();
    }

    @Test
    void retryAfterIsHonoured() {
        server.play(Answer.of(429, "").with("Retry-After", "45"), 0, 1);

        measure(FEW);

        assertThat(server.calls.get(1).time()).isGreaterThanOrEqualTo(Duration.ofSeconds(45));
    }

    @Test
    void spentQuotaIsNotRetried() {
        server.play(Answer.of(403, Map.of("error", "Daily quota exceeded")), 0, 1);

        assertThat(failure(sites(FEW, CAR)).kind()).isEqualTo(Kind.QUOTA_SPENT);
        assertThat(server.calls).hasSize(1);
    }

    @Test
    void refusedKeyIsNotRetried() {
        provider = connect("wrong-secret");
        if (!needsKey()) {
            server.play(Answer.of(401, "A proxy says no"), 0, 1);
        }

        assertThat(failure(sites(FEW, CAR)).kind()).isEqualTo(Kind.KEY_REFUSED);
        assertThat(server.calls).hasSize(1);
    }

    boolean needsKey() {
        return true;
    }

    @Test
    void redirectIsNotFollowed() {
        server.play(Answer.of(307, "").with("Location", server.url() + "/elsewhere"), 0, 1);

        assertThat(failure(sites(FEW, CAR)).kind()).isEqualTo(Kind.REJECTED);
        assertThat(server.calls).hasSize(1);
    }

    @Test
    void providersOwnWordsAreNotRepeated() {
        server.play(Answer.of(400, Map.of("error", Map.of("message", StandIn.KEY + FEW))), 0, 1);

        assertThat(failure(sites(FEW, CAR))).hasMessageStartingWith(provider.source());
    }

    Travel measure(List<Location> visits) {
        return new Surveyor(provider).measure(sites(visits, CAR));
    }

    /** Whatever the failure, it gives away no key and no coordinate. */
    TravelException failure(Sites sites) {
        TravelException failure =
                catchThrowableOfType(TravelException.class, () -> new Surveyor(provider).measure(sites));
        assertThat(failure).hasNoCause().message().doesNotContain("secret").doesNotContainPattern("\\d\\.\\d");
        return failure;
    }
}
