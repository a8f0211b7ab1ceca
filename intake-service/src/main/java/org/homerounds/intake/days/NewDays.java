package org.homerounds.intake.days;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import org.homerounds.intake.http.Precondition;
import org.homerounds.intake.registers.Registers;
import org.homerounds.intake.registers.UsualDays;
import org.homerounds.model.day.Day;
import org.homerounds.model.validation.DayValidator;
import org.homerounds.model.validation.Faults;
import org.homerounds.platform.tenancy.Caller;
import org.jspecify.annotations.Nullable;

/** Makes a day from the registers, or from another day. Every call blocks. */
@Singleton
public class NewDays {
    private final Days days;
    private final Registers registers;
    private final UsualDays usual;

    NewDays(Days days, Registers registers, UsualDays usual) {
        this.days = days;
        this.registers = registers;
        this.usual = usual;
    }

    public Day usual(DayKey key) {
        return usual.day(key.tenant(), registers.centre(key.tenant(), key.centre()), key.date());
    }

    Day copied(DayKey key, LocalDate from) {
        return days.latest(new DayKey(key.tenant(), key.centre(), from))
                .await()
                .indefinitely()
                .day()
                .movedTo(key.date());
    }

    /** A clock change or a large register can make a day invalid, so it is checked like any other. */
    public Days.Stored store(Caller caller, DayKey key, Day day, @Nullable String ifMatch) {
        Faults faults = new Faults();
        DayValidator.check(day, faults);
        faults.throwIfAny();
        return days.store(caller, key, day, Precondition.newOr(ifMatch)).await().indefinitely();
    }
}
