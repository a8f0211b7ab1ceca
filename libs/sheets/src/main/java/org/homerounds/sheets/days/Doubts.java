package org.homerounds.sheets.days;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
import org.homerounds.sheets.Draft;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.Numbers;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.cells.UnreadableCell;
import org.homerounds.sheets.columns.TableKind;

/** What is valid in a day, but more often a slip of typing than meant. */
final class Doubts {
    private static final Duration LONGEST_LIKELY_NIGHT = Duration.ofHours(16);
    private static final int SHORTEST_LIKELY_MINUTES = 2;
    private static final int LONGEST_LIKELY_MINUTES = 12 * 60;

    private Doubts() {}

    /** @param day made from the draft, so that its entries are the draft's filled rows */
    static List<Remark> about(Day day, Draft draft) {
        List<Remark> notices = new ArrayList<>();
        draft.table(TableKind.CAREGIVERS).ifPresent(table -> longShifts(day, table, notices));
        draft.table(TableKind.VISITS).ifPresent(table -> {
            similarSkills(day, table, notices);
            List<Draft.Row> rows = table.filledRows();
            for (int i = 0; i < rows.size(); i++) {
                unlikelyLength(day.visits().get(i), table, rows.get(i), notices);
                windowsWithNoShift(day, day.visits().get(i), table, rows.get(i), notices);
            }
        });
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

    private static void unlikelyLength(Visit visit, Draft.Table table, Draft.Row row, List<Remark> notices) {
        if (visit.minutes() > 0
                && (visit.minutes() < SHORTEST_LIKELY_MINUTES || visit.minutes() > LONGEST_LIKELY_MINUTES)) {
            notices.add(Cause.UNLIKELY_LENGTH.at(
                    table.sheet(),
                    row.number(),
                    "minutes",
                    "makes a visit of " + Numbers.plain(visit.minutes())
                            + " minutes; for another unit, write as in 1.5 h"));
        }
    }

    /** 2:00 is more often meant for the afternoon, and 00:00 for nothing. */
    private static void windowsWithNoShift(
            Day day, Visit visit, Draft.Table table, Draft.Row row, List<Remark> notices) {
        for (int w = 0; w < visit.windows().size() && !day.caregivers().isEmpty(); w++) {
            Window window = visit.windows().get(w);
            if (day.caregivers().stream()
                    .map(Caregiver::shift)
                    .allMatch(shift -> window.latestStart().isBefore(shift.start())
                            || window.earliestStart().isAfter(shift.actualEnd()))) {
                boolean own =
                        w == 0 && !(table.cell(row, "earliest_start") + table.cell(row, "latest_start")).isEmpty();
                notices.add(
                        Cause.NO_SHIFT.at(
                                table.sheet(),
                                row.number(),
                                own ? "earliest_start" : "other_windows",
                                "nobody is on shift from "
                                        + window.earliestStart().toLocalTime() + " to "
                                        + window.latestStart().toLocalTime()
                                        + "; write 14:00 or 2 pm for the afternoon, 02:00 +1 for the coming night, or nothing for any time"));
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
