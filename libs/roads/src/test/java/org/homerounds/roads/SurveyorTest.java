package org.homerounds.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.homerounds.model.travel.TravelMode.CAR;
import static org.homerounds.model.travel.TravelMode.FOOT;
import static org.homerounds.roads.standins.Surveys.assertMatchesWorld;
import static org.homerounds.roads.standins.Surveys.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Travel;
import org.homerounds.roads.remote.RemoteProvider;
import org.homerounds.roads.standins.Answer;
import org.homerounds.roads.standins.FakeTimer;
import org.homerounds.roads.standins.OrsStandIn;
import org.homerounds.roads.standins.StandIn;
import org.homerounds.roads.standins.World;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class SurveyorTest {
    private static final List<Location> HOMES = World.homes(2, 1);
    private static final Location A = HOMES.get(0);
    private static final Location B = HOMES.get(1);

    private final FakeTimer timer = new FakeTimer();

    @AutoClose
    private final StandIn server = new OrsStandIn(timer, true);

    private final TravelProvider remote = RemoteProvider.openRouteService(server.endpoint(StandIn.KEY, false), timer);

    @Test
    void visitsAtOnePlaceAreMeasuredOnce() {
        List<Location> visits = List.of(A, B, A, World.CENTRE, B);

        assertMatchesWorld(new Surveyor(remote).measure(sites(visits, CAR)), visits);
        assertThat(server.cells).containsExactly(9);
    }

    @Test
    void aCaregiversOwnStartIsMeasuredAfterTheVisits() {
        Travel travel =
                new Surveyor(remote).measure(new Sites(World.CENTRE, List.of(A), Set.of(CAR), 1, 0, List.of(B)));

        assertThat(travel.matrix(CAR).seconds(2, 1)).isEqualTo(World.seconds(CAR, B, A));
    }

    @Test
    void aCaregiversStartThatIsOffTheRoadsStopsTheSurvey() {
        Sites sites = new Sites(World.CENTRE, List.of(A), Set.of(CAR), 1, 0, List.of(B, World.FOREST));

        assertThatThrownBy(() -> new Surveyor(remote).measure(sites))
                .hasMessageContainingAll("start or end location", "number 2");
    }

    @Test
    void trafficAndParkingSlowOnlyDrivesBetweenDifferentPlaces() {
        Travel travel =
                new Surveyor(remote).measure(new Sites(World.CENTRE, List.of(A, B, A), Set.of(CAR, FOOT), 2, 90));

        assertThat(travel.matrix(CAR).seconds(1, 2)).isEqualTo(2 * World.seconds(CAR, A, B) + 90);
        assertThat(travel.matrix(CAR).seconds(3, 2))
                .isEqualTo(travel.matrix(CAR).seconds(1, 2));
        assertThat(travel.matrix(CAR).metres(1, 2)).isEqualTo(World.metres(A, B));
        assertThat(travel.matrix(CAR).seconds(1, 3)).isZero();
        assertThat(travel.matrix(FOOT).seconds(1, 2)).isEqualTo(World.seconds(FOOT, A, B));
    }

    @Test
    void dayWithNothingToMeasureMakesNoCall() {
        Travel travel = new Surveyor(remote).measure(sites(Arrays.asList(null, new Location(0, 0)), CAR));

        assertThat(travel.setAside()).isEqualTo(Map.of(0, Reason.NO_LOCATION, 1, Reason.ZERO_LOCATION));
        assertThat(travel.matrix(CAR).seconds()).containsExactly(0, -1, -1, -1, 0, -1, -1, -1, 0);
        assertThat(server.calls).isEmpty();
    }

    @Test
    void swappedOrZeroCentreFailsEvenAnEstimate() {
        Surveyor surveyor = new Surveyor(new StraightLine());

        assertThatThrownBy(() -> surveyor.measure(new Sites(new Location(-88.3, 49.4), HOMES, Set.of(CAR), 1, 0)))
                .hasMessageContaining("Did you swap");
        assertThatThrownBy(() -> surveyor.measure(new Sites(new Location(0, 0), HOMES, Set.of(CAR), 1, 0)))
                .hasMessageContaining("0, 0");
    }

    @Test
    void fallbackIsUsedOnlyAfterAFailureAndSaysSo() {
        List<TravelException> told = new ArrayList<>();
        Surveyor surveyor = new Surveyor(List.of(remote, new StraightLine()), told::add);
        assertThat(surveyor.measure(sites(HOMES, CAR)).source()).isEqualTo("openrouteservice");

        server.play(OrsStandIn.QUOTA_SPENT, 0, 1);
        Travel travel = surveyor.measure(sites(HOMES, CAR));

        assertThat(travel.source()).isEqualTo("estimate (fallback for openrouteservice)");
        assertThat(told).extracting(TravelException::kind).containsExactly(TravelException.Kind.QUOTA_SPENT);
    }

    @Test
    void fallbackDoesNotHideABadCentre() {
        Surveyor surveyor = new Surveyor(List.of(remote, new StraightLine()), failure -> {});

        assertThatThrownBy(() -> surveyor.measure(new Sites(World.FOREST, HOMES, Set.of(CAR), 1, 0)))
                .hasMessageContaining("centre is far from any road");
    }

    @Test
    void whenAllFailEachIsNamedAndTheFailurePassesIfAnyDoes() {
        TravelProvider refused = RemoteProvider.openRouteService(server.endpoint("wrong", false), timer);
        server.play(Answer.of(503, ""), 1, 100);

        assertThatThrownBy(() -> new Surveyor(List.of(refused, remote), failure -> {}).measure(sites(HOMES, CAR)))
                .hasMessageContainingAll("check the key", "busy or down")
                .isInstanceOfSatisfying(
                        TravelException.class, e -> assertThat(e.isPassing()).isTrue());
    }
}
