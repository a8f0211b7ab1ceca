package org.homerounds.formats.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Preset;
import org.homerounds.model.day.Visit;
import org.homerounds.model.week.Contract;
import org.homerounds.model.week.MovableVisit;
import org.homerounds.model.week.Week;

/** Lays a week out as its document. Days and visits are written as a day's are. */
final class WeekWriter {
    private WeekWriter() {}

    static ObjectNode write(Week week) {
        List<Visit> movable =
                week.movableVisits().stream().map(MovableVisit::visit).toList();
        ObjectNode first = tree(week.days().get(0).withVisits(movable));
        ObjectNode document = first.deepCopy().retain("timeZone", "centre");
        ArrayNode days = document.putArray("days");
        week.days().forEach(day -> days.add(day(day)));
        ArrayNode entries = document.putArray("movableVisits");
        for (MovableVisit entry : week.movableVisits()) {
            entries.add(movable((ObjectNode) first.get("visits").get(entries.size()), entry));
        }
        ArrayNode contracts = document.putArray("contracts");
        week.contracts().forEach(contract -> contracts.add(contract(contract)));
        return document;
    }

    private static ObjectNode tree(Day day) {
        return Json.tree(DayWriter.write(day), ObjectNode.class);
    }

    /** A day alone has another preset by default than a day of a week. */
    private static ObjectNode day(Day day) {
        ObjectNode written = tree(day).remove(List.of("timeZone", "centre", "preset"));
        return day.preset() == Preset.EVERYDAY
                ? written
                : written.put("preset", day.preset().toString());
    }

    private static ObjectNode movable(ObjectNode visit, MovableVisit entry) {
        visit.put("times", entry.times());
        if (entry.minDaysApart() != 1) {
            visit.put("minDaysApart", entry.minDaysApart());
        }
        putAny(visit, "dates", entry.dates());
        putAny(visit, "patterns", entry.patterns());
        putAny(visit, "usualDates", entry.usualDates());
        return visit;
    }

    private static ObjectNode contract(Contract contract) {
        ObjectNode written = Json.tree(contract, ObjectNode.class);
        return contract.otherWork().isEmpty() ? written.remove(List.of("otherWork")) : written;
    }

    private static void putAny(ObjectNode holder, String name, List<?> values) {
        if (!values.isEmpty()) {
            holder.set(name, Json.tree(values, ArrayNode.class));
        }
    }
}
