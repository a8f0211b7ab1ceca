package org.homerounds.formats.json;

import org.homerounds.model.validation.Faults;
import org.homerounds.model.week.Week;
import org.homerounds.model.week.WeekValidator;

/** The week document. */
public final class WeekJson {
    private WeekJson() {}

    /** @throws InvalidInputException listing every fault, of form and of meaning */
    public static Week read(byte[] json) {
        Faults faults = new Faults();
        Week week = WeekReader.read(JsonDocument.parse(json, faults));
        WeekValidator.check(week, faults);
        faults.throwIfAny();
        return week;
    }

    /** Reads a week that was accepted before. It is not validated again, so that no later rule can lock it away. */
    public static Week readStored(byte[] json) {
        Faults faults = new Faults();
        Week week = WeekReader.read(JsonDocument.parse(json, faults));
        faults.throwIfAny();
        return week;
    }

    /** Equal weeks give equal bytes. */
    public static byte[] write(Week week) {
        return Json.write(WeekWriter.write(week));
    }
}
