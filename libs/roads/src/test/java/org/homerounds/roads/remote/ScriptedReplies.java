package org.homerounds.roads.remote;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.Tile;
import org.homerounds.roads.standins.Answer;
import org.homerounds.roads.standins.Call;
import org.homerounds.roads.standins.FakeTimer;
import org.homerounds.roads.standins.StandIn;
import org.homerounds.roads.standins.World;
import org.junit.jupiter.api.AutoClose;

/** Plays fixed replies, which catch a misreading that a stand-in shares with its client. */
abstract class ScriptedReplies {
    static final List<Location> THREE = World.homes(3, 1);
    static final List<Location> TWO = World.homes(2, 2);

    final FakeTimer timer = new FakeTimer();
    final Deque<Answer> script = new ArrayDeque<>();

    @AutoClose
    final StandIn server = new StandIn(timer) {
        @Override
        protected Answer answer(Call call) {
            return script.remove();
        }
    };

    final Endpoint direct = server.endpoint(StandIn.KEY, false);
    final Endpoint byJob = server.endpoint(StandIn.KEY, true);

    /** The replies' links are turned to the stand-in, so none is called. */
    void reply(String... bodies) {
        for (String body : bodies) {
            script.add(
                    Answer.ok(body.replaceAll("https?://[\\w.-]+", server.url().toString())));
        }
    }

    static Tile table(Router router, List<Location> from, List<Location> to) {
        return router.table(TravelMode.CAR, from, to).orElseThrow();
    }

    static List<Location> line(Router router) {
        return router.route(TravelMode.CAR, TWO).orElseThrow().get(0);
    }
}
