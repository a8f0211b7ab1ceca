package org.homerounds.sheets;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Totals;
import org.homerounds.model.plan.Unvisited;

/** A plan as a workbook: a summary, then a sheet for each caregiver who has a route. */
public final class PlanWorkbook {
    private PlanWorkbook() {}

    public static byte[] write(Day day, Plan plan, Locale language) {
        Words words = Words.in(language);
        Timetable timetable = new Timetable(day, words);
        Book book = new Book();
        Book.Tab summary = book.tab(words.get("summary"));
        summary.title(timetable.centreName() + ", " + day.date());
        totals(summary, plan, words);
        unvisited(summary, plan, timetable, words);
        summary.skip();
        summary.headings(words.all(
                "heading.",
                List.of(
                        "caregiver",
                        "caregiver_name",
                        "visited",
                        "start",
                        "end",
                        "travel_minutes",
                        "travel_km",
                        "work_minutes")));
        for (Route route : plan.routes()) {
            summary.add(figures(route, timetable));
            Book.Tab tab = book.tab(timetable.caregiverName(route));
            tab.title(timetable.caregiverName(route));
            tab.title(timetable.centreName() + ", " + day.date());
            tab.headings(words.all("heading.", Timetable.STOP_COLUMNS));
            tab.freeze();
            timetable.rows(route).forEach(tab::add);
        }
        return book.finish();
    }

    private static void totals(Book.Tab summary, Plan plan, Words words) {
        Totals totals = plan.totals();
        summary.headings(words.all(
                "heading.",
                List.of("visited", "unvisited", "travel_minutes", "travel_km", "work_minutes", "travel_source")));
        summary.add(List.of(
                totals.visited(),
                totals.unvisited(),
                Timetable.minutes(totals.travelSeconds()),
                Timetable.kilometres(totals.travelMetres()),
                Timetable.minutes(totals.workSeconds()),
                plan.travelSource()));
    }

    private static void unvisited(Book.Tab summary, Plan plan, Timetable timetable, Words words) {
        if (plan.unvisited().isEmpty()) {
            return;
        }
        summary.skip();
        summary.headings(words.all("heading.", List.of("unvisited", "name", "reason")));
        for (Unvisited left : plan.unvisited()) {
            summary.add(List.of(left.visit(), Timetable.nameOf(timetable.visit(left.visit())), timetable.reason(left)));
        }
    }

    private static List<Object> figures(Route route, Timetable timetable) {
        List<Stop> stops = route.stops();
        OffsetDateTime start = stops.get(0).start();
        OffsetDateTime end = stops.get(stops.size() - 1).end();
        List<Integer> metres =
                stops.stream().map(Stop::travelMetres).filter(Objects::nonNull).toList();
        return List.of(
                route.caregiver(),
                timetable.caregiverName(route),
                stops.stream().filter(stop -> stop.kind() == StopKind.VISIT).count(),
                start.toLocalDateTime(),
                end.toLocalDateTime(),
                Timetable.minutes(stops.stream().mapToLong(Stop::travelSeconds).sum()),
                metres.isEmpty()
                        ? ""
                        : Timetable.kilometres(
                                metres.stream().mapToLong(leg -> leg).sum()),
                Timetable.minutes(Duration.between(start, end).toSeconds()));
    }
}
