package org.homerounds.formats.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Function;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Preset;
import org.homerounds.model.day.Visit;
import org.homerounds.model.week.Contract;
import org.homerounds.model.week.MovableVisit;
import org.homerounds.model.week.Week;

/** Maps a parsed week document onto the model. Days and visits are read as a day's are. */
final class WeekReader {
    /** The fields of a day that a week gives to all of its days. */
    private static final List<String> SHARED = List.of("timeZone", "centre", "preset", "weights");

    private static final LocalDate ANY_DATE = LocalDate.of(2000, 1, 1);

    private WeekReader() {}

    static Week read(JsonValue week) {
        week.besides(SHARED.toArray(String[]::new)).object("days", "movableVisits", "contracts");
        ObjectNode empty = Json.object().put("date", ANY_DATE.toString()).put("preset", Preset.EVERYDAY.toString());
        empty.putArray("caregivers");
        empty.putArray("visits");
        Day common = DayReader.read(week.withDefaults(empty, SHARED::contains));
        // Written anew, so that a fault in them is listed once and not for every day.
        ObjectNode shared = Json.tree(DayWriter.write(common), ObjectNode.class).retain(SHARED);
        ObjectNode place = shared.deepCopy().retain("timeZone", "centre");
        // The week's weights amend its own preset, and no other.
        List<Day> days = week.get("days")
                .list(day ->
                        DayReader.read(day.withDefaults(day.get("preset").isPresent() ? place : shared, any -> true)));
        LocalDate first = days.isEmpty() ? ANY_DATE : days.get(0).date();
        return new Week(
                common.timeZone(),
                common.centre(),
                days,
                optionalList(week.get("movableVisits"), entry -> movable(entry, first)),
                optionalList(week.get("contracts"), WeekReader::contract));
    }

    private static MovableVisit movable(JsonValue entry, LocalDate first) {
        Visit visit = DayReader.visit(entry.besides("times", "minDaysApart", "dates", "patterns", "usualDates"), first);
        List<List<LocalDate>> patterns =
                someOrAbsent(entry.get("patterns"), pattern -> pattern.list(CommonValues::date));
        JsonValue times = entry.get("times");
        return new MovableVisit(
                visit,
                times.isPresent() || !entry.get("patterns").isPresent()
                        ? times.integer()
                        : MovableVisit.onOneOf(visit, patterns).times(),
                entry.get("minDaysApart").optional(JsonValue::integer).orElse(1),
                someOrAbsent(entry.get("dates"), CommonValues::date),
                patterns,
                optionalList(entry.get("usualDates"), CommonValues::date));
    }

    /** An empty list would be taken for no restriction, which is the opposite of what it says. */
    private static <T> List<T> someOrAbsent(JsonValue list, Function<JsonValue, T> reader) {
        List<T> items = optionalList(list, reader);
        if (list.isPresent() && items.isEmpty()) {
            list.refuse("is empty, so the visit could never be made; give some, or leave it out");
        }
        return items;
    }

    private static Contract contract(JsonValue contract) {
        contract.object("caregiver", "maxWorkMinutes", "maxWeeklyWorkMinutes", "minRestHours", "otherWork");
        return new Contract(
                contract.get("caregiver").text(),
                contract.get("maxWorkMinutes").optional(JsonValue::number).orElse(null),
                contract.get("maxWeeklyWorkMinutes").optional(JsonValue::number).orElse(null),
                contract.get("minRestHours").optional(JsonValue::number).orElse(0.0),
                optionalList(contract.get("otherWork"), WeekReader::otherWork));
    }

    private static Contract.OtherWork otherWork(JsonValue work) {
        work.object("start", "end", "breakMinutes");
        return new Contract.OtherWork(
                moment(work.get("start")),
                moment(work.get("end")),
                work.get("breakMinutes").optional(JsonValue::number).orElse(0.0));
    }

    private static LocalDateTime moment(JsonValue time) {
        return time.parsed(
                "a local date and time such as \"2027-01-10T22:15\"", LocalDateTime::parse, ANY_DATE.atStartOfDay());
    }

    private static <T> List<T> optionalList(JsonValue list, Function<JsonValue, T> reader) {
        return list.optional(items -> items.list(reader)).orElse(List.of());
    }
}
