package org.homerounds.intake.days;

import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.homerounds.formats.json.DayJson;
import org.homerounds.intake.registers.CentreEntry;
import org.homerounds.intake.registers.Registers;
import org.homerounds.intake.registers.UsualDays;
import org.homerounds.model.day.Day;
import org.homerounds.sheets.DaySetting;
import org.homerounds.sheets.DaySheets;
import org.homerounds.sheets.Draft;
import org.homerounds.sheets.Verdict;
import org.jspecify.annotations.Nullable;

/** Previews spreadsheets and drafts as a centre's day. Every call blocks. */
@Singleton
class Imports {
    /** A workbook at its limits takes a few hundred megabytes to read, so only so many are read side by side. */
    private final Semaphore readers = new Semaphore(2, true);

    private final Days days;
    private final Registers registers;
    private final UsualDays usual;

    Imports(Days days, Registers registers, UsualDays usual) {
        this.days = days;
        this.registers = registers;
        this.usual = usual;
    }

    Preview ofFiles(DayKey key, Supplier<Draft> reading) {
        CentreEntry centre = registers.centre(key.tenant(), key.centre());
        Draft draft = completed(key, centre, inTurn(reading));
        return preview(key, centre, draft, draft);
    }

    Preview ofDraft(DayKey key, Draft draft) {
        return preview(key, registers.centre(key.tenant(), key.centre()), draft, null);
    }

    private Draft inTurn(Supplier<Draft> reading) {
        readers.acquireUninterruptibly();
        try {
            return reading.get();
        } finally {
            readers.release();
        }
    }

    /** The morning's list often holds the visits alone. */
    private Draft completed(DayKey key, CentreEntry centre, Draft draft) {
        DayRevision stored = days.latestOrNull(key).await().indefinitely();
        return stored == null
                ? DaySheets.completed(draft, () -> usual.day(key.tenant(), centre, key.date()), "the registers")
                : DaySheets.completed(draft, stored::day, "the stored day");
    }

    private Preview preview(DayKey key, CentreEntry centre, Draft draft, @Nullable Draft shown) {
        Verdict verdict = DaySheets.check(draft, new DaySetting(key.date(), centre.timeZone(), centre.centre()));
        Day day = verdict.day();
        String document = day == null
                ? null
                : new String(DayJson.write(usual.withCoveredSkills(key.tenant(), day)), StandardCharsets.UTF_8);
        return new Preview(shown, document, verdict.faults(), verdict.notices());
    }
}
