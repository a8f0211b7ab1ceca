package org.homerounds.model.week;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.ValueRules;

/** The rules for contracts. */
final class ContractRules {
    private static final int MINUTES_A_DAY = 24 * 60;

    private final Week week;
    private final Faults faults;
    private final ValueRules values;
    private final boolean datesAreSound;

    ContractRules(Week week, Faults faults, boolean datesAreSound) {
        this.week = week;
        this.faults = faults;
        this.datesAreSound = datesAreSound;
        values = new ValueRules(faults);
    }

    void check() {
        Set<String> caregivers = Set.copyOf(week.caregivers());
        Map<String, String> seen = new HashMap<>();
        for (int i = 0; i < week.contracts().size(); i++) {
            Contract contract = week.contracts().get(i);
            String at = "contracts[" + i + "]";
            values.id(at + ".caregiver", contract.caregiver());
            String first = seen.putIfAbsent(contract.caregiver(), at);
            if (!caregivers.contains(contract.caregiver())) {
                faults.add(at + ".caregiver", "no caregiver of this week has the id \"" + contract.caregiver() + "\"");
            } else if (first != null) {
                faults.add(at + ".caregiver", "\"" + contract.caregiver() + "\" has a contract already, in " + first);
            }
            values.range(at + ".maxWorkMinutes", contract.maxWorkMinutes(), 0, WeekLimits.DAYS * MINUTES_A_DAY);
            values.range(at + ".maxWeeklyWorkMinutes", contract.maxWeeklyWorkMinutes(), 0, 7 * MINUTES_A_DAY);
            values.range(at + ".minRestHours", contract.minRestHours(), 0, WeekLimits.REST_HOURS);
            values.count(at + ".otherWork", contract.otherWork().size(), WeekLimits.OTHER_WORK);
            for (int w = 0; w < contract.otherWork().size(); w++) {
                otherWork(at + ".otherWork[" + w + "]", contract.otherWork().get(w));
            }
        }
    }

    private void otherWork(String at, Contract.OtherWork work) {
        nearTheWeek(at + ".start", work.start());
        nearTheWeek(at + ".end", work.end());
        if (faults.isSound(at + ".start") && faults.isSound(at + ".end")) {
            Duration length = Duration.between(
                    work.start().atZone(week.timeZone()), work.end().atZone(week.timeZone()));
            if (length.isNegative()) {
                faults.add(at + ".end", "is " + work.end() + ", before the start at " + work.start());
            } else {
                values.range(at + ".breakMinutes", work.breakMinutes(), 0, (double) length.toSeconds() / 60);
            }
        }
    }

    private void nearTheWeek(String field, LocalDateTime time) {
        LocalDate date = time.toLocalDate();
        if (datesAreSound
                && (date.isBefore(week.firstDate().minusDays(WeekLimits.DAYS))
                        || date.isAfter(week.lastDate().plusDays(WeekLimits.DAYS)))) {
            faults.add(field, time + " is more than " + WeekLimits.DAYS + " days from the week; leave it out");
        }
    }
}
