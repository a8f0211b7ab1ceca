package org.homerounds.sheets;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Shift;

/** What is valid in a day, but more often a slip of typing than meant. */
final class Doubts {
    private static final Duration LONGEST_LIKELY_NIGHT = Duration.ofHours(16);

    private Doubts() {}

    /** @param day made from the draft, so that its entries are the draft's filled rows */
    static List<Remark> about(Day day, Draft draft) {
        List<Remark> notices = new ArrayList<>();
        draft.table(TableKind.CAREGIVERS).ifPresent(table -> longShifts(day, table, notices));
        draft.table(TableKind.VISITS).ifPresent(table -> similarSkills(day, table, notices));
        return notices;
    }

    /** From 9:00 to 5:00 is twenty hours. */
    private static void longShifts(Day day, Draft.Table table, List<Remark> notices) {
        List<Draft.Row> rows = table.filledRows();
        for (int i = 0; i < rows.size(); i++) {
            Shift shift = day.caregivers().get(i).shift();
            Duration length = Duration.between(shift.start(), shift.actualEnd());
            if (!shift.end().isAfter(shift.start()) && length.compareTo(LONGEST_LIKELY_NIGHT) > 0) {
                notices.add(Cause.LONG_SHIFT.at(
                        table.sheet(),
                        rows.get(i).number(),
                        "shift_end",
                        "falls on the next day, which makes a shift of " + length.toHours()
                                + " hours; write 17:00 or 5 pm for the afternoon"));
            }
        }
    }

    private static void similarSkills(Day day, Draft.Table table, List<Remark> notices) {
        Set<String> held = day.caregivers().stream()
                .flatMap(caregiver -> caregiver.skills().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Map<String, String> byLetters =
                held.stream().collect(Collectors.toMap(Texts::fold, skill -> skill, (first, later) -> first));
        List<Draft.Row> rows = table.filledRows();
        for (int i = 0; i < rows.size(); i++) {
            for (String skill : day.visits().get(i).skills()) {
                String similar = held.contains(skill) ? null : byLetters.get(Texts.fold(skill));
                if (similar != null) {
                    notices.add(Cause.SIMILAR_SKILL.at(
                            table.sheet(),
                            rows.get(i).number(),
                            "skills",
                            "nobody has " + UnreadableCell.quote(skill) + "; did you mean "
                                    + UnreadableCell.quote(similar) + "?"));
                }
            }
        }
    }
}
