package org.homerounds.sheets;

import static org.homerounds.sheets.plans.Timetable.joined;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Totals;
import org.homerounds.model.plan.Unvisited;
import org.homerounds.sheets.cells.Words;
import org.homerounds.sheets.files.Book;
import org.homerounds.sheets.plans.Directory;
import org.homerounds.sheets.plans.PrintedRound;
import org.homerounds.sheets.plans.Timetable;

/** A plan as a workbook: a summary, then a sheet for each caregiver who has a route. */
public final class PlanWorkbook {
    private static final List<String> ROUND_COLUMNS = Stream.of(
                    Timetable.STOP_COLUMNS, Timetable.CARE_COLUMNS, List.of("access"))
            .flatMap(List::stream)
            .toList();
    private static final List<Integer> SUMMARY_WIDTHS = List.of(16, 22, 36, 15, 13, 15, 22, 14);

    private PlanWorkbook() {}

    public static byte[] write(Day day, Plan plan, Locale language) {
        Words words = Words.in(language);
        Timetable timetable = new Timetable(day, plan.routes(), words);
        Book book = new Book();
        Book.Tab summary = book.tab(words.get("summary"));
        summary.forPaper(SUMMARY_WIDTHS);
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
        Directory caregivers = Directory.ofCaregivers(day);
        for (Route route : plan.routes()) {
            summary.add(figures(route, timetable));
            String owner = caregivers.label(route.caregiver(), timetable.caregiverName(route));
            List<List<Object>> rows =
                    timetable.rows(route, stop -> joined(timetable.care(stop), List.of(access(stop, timetable))));
            Book.Tab tab = book.tab(owner);
            tab.forPaper(PrintedRound.widths(ROUND_COLUMNS, rows));
            tab.title(owner);
            tab.title(timetable.centreName() + ", " + day.date());
            tab.headings(words.all("heading.", ROUND_COLUMNS));
            tab.freeze();
            rows.forEach(tab::add);
        }
        return book.finish();
    }

    /** Only the sheet of whoever makes the visit tells how to get in. */
    private static String access(Stop stop, Timetable timetable) {
        String access = stop.kind() == StopKind.VISIT
                ? timetable.visit(stop.place()).care().access()
                : null;
        return access == null ? "" : access;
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
        summary.headings(joined(
                words.all("heading.", List.of("unvisited", "name", "reason")),
                words.all("heading.", Timetable.CARE_COLUMNS)));
        for (Unvisited left : plan.unvisited()) {
            String name = Timetable.nameOf(timetable.visit(left.visit()));
            summary.add(joined(List.of(left.visit(), name, timetable.reason(left)), timetable.care(left.visit())));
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
