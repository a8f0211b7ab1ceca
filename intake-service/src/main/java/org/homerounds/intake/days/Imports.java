package org.homerounds.intake.days;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.homerounds.formats.json.DayJson;
import org.homerounds.intake.registers.CaregiverEntry;
import org.homerounds.intake.registers.CentreEntry;
import org.homerounds.intake.registers.Register;
import org.homerounds.intake.registers.Registers;
import org.homerounds.intake.registers.Service;
import org.homerounds.intake.registers.UsualDays;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Weights;
import org.homerounds.sheets.DaySetting;
import org.homerounds.sheets.DaySheets;
import org.homerounds.sheets.Draft;
import org.homerounds.sheets.Known;
import org.homerounds.sheets.Verdict;
import org.jspecify.annotations.Nullable;

/** Previews spreadsheets and drafts as a centre's day. Every call blocks. */
@Singleton
class Imports {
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
        Draft read = reading.get();
        Day stored = stored(key);
        // The morning's list often holds the visits alone.
        Draft draft = stored == null
                ? DaySheets.completed(
                        read, () -> usual.on(key.tenant(), centre, key.date()).list(), "the registers")
                : DaySheets.completed(read, () -> stored, "the stored day");
        return preview(key, centre, stored, draft, draft);
    }

    Preview ofDraft(DayKey key, Draft draft) {
        return preview(key, registers.centre(key.tenant(), key.centre()), stored(key), draft, null);
    }

    private @Nullable Day stored(DayKey key) {
        DayRevision stored = days.latestOrNull(key).await().indefinitely();
        return stored == null ? null : stored.day();
    }

    private Map<String, String> caregiversNames(DayKey key) {
        return registers.all(Register.CAREGIVERS.of(key.tenant(), key.centre())).stream()
                .filter(caregiver -> !caregiver.retired())
                .collect(Collectors.toMap(
                        CaregiverEntry::id, caregiver -> requireNonNullElse(caregiver.name(), caregiver.id())));
    }

    private Map<String, List<String>> servicesSkills(DayKey key) {
        Map<String, List<String>> skills = new HashMap<>();
        for (Service service : registers.all(Register.SERVICES.of(key.tenant()))) {
            if (!service.retired()) {
                skills.putIfAbsent(service.id(), service.skills());
                skills.put(requireNonNullElse(service.name(), service.id()), service.skills());
            }
        }
        return skills;
    }

    /** A list that states no preset and no weights keeps the stored day's, or else takes the centre's. */
    private static Day weighed(Day day, Draft draft, CentreEntry centre, @Nullable Day stored) {
        if (DaySheets.statesPreset(draft) || !day.ownWeights().equals(Weights.NONE)) {
            return day;
        }
        return stored == null
                ? centre.weighing(day)
                : day.withPreset(stored.preset()).withWeights(stored.ownWeights());
    }

    private Preview preview(DayKey key, CentreEntry centre, @Nullable Day stored, Draft draft, @Nullable Draft shown) {
        Verdict verdict = DaySheets.check(
                draft,
                new DaySetting(key.date(), centre.timeZone(), centre.centre()),
                new Known(stored, caregiversNames(key), servicesSkills(key)));
        Day day = verdict.day() == null ? null : weighed(verdict.day(), draft, centre, stored);
        String document = day == null
                ? null
                : new String(DayJson.write(usual.withCoveredSkills(key.tenant(), day)), StandardCharsets.UTF_8);
        return new Preview(shown, document, verdict.faults(), verdict.notices());
    }
}
