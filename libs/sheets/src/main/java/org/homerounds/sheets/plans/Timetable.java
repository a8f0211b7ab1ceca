package org.homerounds.sheets.plans;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.model.day.Care;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Partners;
import org.homerounds.model.plan.Remedy;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Unvisited;
import org.homerounds.sheets.cells.Words;
import org.jspecify.annotations.Nullable;

/** A plan's ids put into words, for all its exports. */
public final class Timetable {
    public static final List<String> STOP_COLUMNS = List.of(
            "number",
            "stop",
            "arrival",
            "start",
            "end",
            "visit",
            "patient",
            "name",
            "address",
            "area",
            "skills",
            "latitude",
            "longitude",
            "travel_minutes",
            "travel_km",
            "wait_minutes");

    /** They come after all others, for the sake of programs that read an export by position. */
    public static final List<String> CARE_COLUMNS = List.of("service", "priority", "partner", "notes", "phone");

    private final Day day;
    private final Words words;
    private final Map<String, Visit> visits;
    private final Map<String, Caregiver> caregivers;

    private final Map<String, List<Caregiver>> partners;

    public Timetable(Day day, List<Route> routes, Words words) {
        this.partners = Partners.among(day, routes);
        this.day = day;
        this.words = words;
        this.visits = day.visits().stream().collect(Collectors.toMap(Visit::id, visit -> visit));
        this.caregivers = day.caregivers().stream().collect(Collectors.toMap(Caregiver::id, caregiver -> caregiver));
    }

    public String centreName() {
        return named(day.centre().name(), day.centre().id());
    }

    public String caregiverName(Route route) {
        return named(requireNonNull(caregivers.get(route.caregiver())).name(), route.caregiver());
    }

    /** The names of who else is there; empty for nobody. */
    public String partners(String visit) {
        return partners.getOrDefault(visit, List.of()).stream()
                .map(partner -> named(partner.name(), partner.id()))
                .collect(Collectors.joining(", "));
    }

    /** A row of {@link #CARE_COLUMNS}. */
    public List<String> care(String id) {
        Visit visit = visit(id);
        Care care = visit.care();
        return Stream.of(
                        care.service(),
                        words.get("priority." + visit.priority()),
                        partners(id),
                        care.notes(),
                        care.phone())
                .map(text -> requireNonNullElse(text, ""))
                .toList();
    }

    public List<String> care(Stop stop) {
        return stop.kind() == StopKind.VISIT ? care(stop.place()) : Collections.nCopies(CARE_COLUMNS.size(), "");
    }

    public static String nameOf(Visit visit) {
        return named(visit.name(), named(visit.patient(), visit.id()));
    }

    public Visit visit(String id) {
        return requireNonNull(visits.get(id));
    }

    public String reason(Unvisited left) {
        String reason = words.getOr("reason." + left.reason(), left.message());
        Remedy remedy = left.remedy();
        if (remedy == null) {
            return reason;
        }
        String change = words.getOr("remedy." + remedy.change(), "")
                .replace("{minutes}", Integer.toString(remedy.minutes()))
                .replace("{count}", String.valueOf(remedy.count()))
                .replace("{caregiver}", requireNonNullElse(remedy.caregiver(), ""));
        return (reason + " " + change).strip();
    }

    /** A row of {@link #STOP_COLUMNS} for each stop, and then its {@code further} cells. */
    public List<List<Object>> rows(Route route, Function<Stop, List<?>> further) {
        List<List<Object>> rows = new ArrayList<>();
        Caregiver caregiver = requireNonNull(caregivers.get(route.caregiver()));
        int visited = 0;
        for (Stop stop : route.stops()) {
            boolean isVisit = stop.kind() == StopKind.VISIT;
            List<Object> row = new ArrayList<>();
            row.add(isVisit ? Integer.valueOf(++visited) : "");
            row.add(words.get("stop." + stop.kind() + (isOwnEnd(caregiver, stop) ? ".own" : "")));
            Stream.of(stop.arrival(), stop.start(), stop.end()).forEach(time -> row.add(time.toLocalDateTime()));
            row.addAll(isVisit ? details(visit(stop.place())) : Collections.nCopies(6, ""));
            row.addAll(coordinates(locationOf(caregiver, stop)));
            row.addAll(List.of(
                    minutes(stop.travelSeconds()), kilometres(stop.travelMetres()), minutes(stop.waitSeconds())));
            row.addAll(further.apply(stop));
            rows.add(row);
        }
        return rows;
    }

    /** A row of {@link #STOP_COLUMNS} with no times. */
    public List<Object> row(Unvisited left) {
        Visit visit = visit(left.visit());
        List<Object> row = new ArrayList<>(List.of("", words.get("stop.unvisited"), "", "", ""));
        row.addAll(details(visit));
        row.addAll(coordinates(visit.location()));
        row.addAll(Collections.nCopies(3, ""));
        return row;
    }

    private @Nullable Location locationOf(Caregiver caregiver, Stop stop) {
        return switch (stop.place()) {
            case Stop.START -> day.startOf(caregiver);
            case Stop.END -> day.endOf(caregiver);
            default -> visit(stop.place()).location();
        };
    }

    private static boolean isOwnEnd(Caregiver caregiver, Stop stop) {
        return (stop.kind() == StopKind.START && caregiver.ends().startLocation() != null)
                || ((stop.kind() == StopKind.END || stop.kind() == StopKind.RETURN || stop.kind() == StopKind.OFF)
                        && caregiver.ends().endLocation() != null);
    }

    public static BigDecimal minutes(long seconds) {
        return BigDecimal.valueOf(Math.round(seconds / 6.0), 1);
    }

    public static Object kilometres(@Nullable Number metres) {
        return metres == null ? "" : BigDecimal.valueOf(Math.round(metres.doubleValue() / 10), 2);
    }

    private static List<String> details(Visit visit) {
        return Stream.of(
                        visit.id(),
                        visit.patient(),
                        visit.name(),
                        visit.address(),
                        visit.area(),
                        String.join(", ", visit.skills()))
                .map(text -> requireNonNullElse(text, ""))
                .toList();
    }

    private static List<?> coordinates(@Nullable Location location) {
        return location == null
                ? List.of("", "")
                : List.of(BigDecimal.valueOf(location.lat()), BigDecimal.valueOf(location.lon()));
    }

    private static String named(@Nullable String name, String otherwise) {
        return name == null || name.isBlank() ? otherwise : name;
    }

    public static List<Object> joined(List<?>... parts) {
        return Stream.of(parts).<Object>flatMap(List::stream).toList();
    }
}
