package org.homerounds.formats.json;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.model.validation.DayValidator;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.InvalidInputException;

/** The day document. */
public final class DayJson {
    private DayJson() {}

    /**
     * @throws InvalidInputException listing every fault, of form and of meaning
     */
    public static Day read(byte[] json) {
        return read(json, (day, faults) -> {});
    }

    /** Reads with further rules of the caller's, whose faults join the list. */
    public static Day read(byte[] json, BiConsumer<Day, Faults> furtherRules) {
        Faults faults = new Faults();
        Day day = DayReader.read(JsonDocument.parse(json, faults));
        DayValidator.check(day, faults);
        furtherRules.accept(day, faults);
        faults.throwIfAny();
        return day;
    }

    /** Reads a day that was accepted before. It is not validated again, so that no later rule can lock it away. */
    public static Day readStored(byte[] json) {
        Faults faults = new Faults();
        Day day = DayReader.read(JsonDocument.parse(json, faults));
        faults.throwIfAny();
        return day;
    }

    /** As much as can be made out, with a stand-in for each value that cannot. It is not fit to plan or store. */
    public static Day sketch(byte[] json) {
        return DayReader.read(JsonDocument.parse(json, new Faults()));
    }

    /**
     * A day with one more visit, its last. The day must have no travel times of its own.
     *
     * @param faults those of the document that holds the visit
     * @throws InvalidInputException with those, and the visit's own under its field
     */
    public static Day withVisit(Day day, JsonValue visit, Faults faults) {
        List<Visit> visits = new ArrayList<>(day.visits());
        visits.add(DayReader.visit(visit, day.date()));
        faults.throwIfAny();
        Day grown = day.withVisits(visits);
        Faults inTheDay = new Faults();
        DayValidator.check(grown, inTheDay);
        String last = "visits[" + day.visits().size() + "]";
        inTheDay.all().forEach(fault -> faults.addAside(fault.field().replace(last, visit.field()), fault.message()));
        faults.throwIfAny();
        return grown;
    }

    /** Equal days give equal bytes. Defaults are left out. */
    public static byte[] write(Day day) {
        return Json.write(DayWriter.write(day));
    }
}
