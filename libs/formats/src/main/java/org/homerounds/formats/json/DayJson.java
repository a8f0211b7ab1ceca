package org.homerounds.formats.json;

import java.util.function.BiConsumer;
import org.homerounds.model.day.Day;
import org.homerounds.model.validation.DayValidator;
import org.homerounds.model.validation.Faults;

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

    /** Equal days give equal bytes. Defaults are left out. */
    public static byte[] write(Day day) {
        return Json.write(DayWriter.write(day));
    }
}
