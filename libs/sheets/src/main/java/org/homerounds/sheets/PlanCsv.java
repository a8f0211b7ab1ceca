package org.homerounds.sheets;

import static org.homerounds.sheets.plans.Timetable.joined;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.sheets.cells.Words;
import org.homerounds.sheets.files.CsvOutput;
import org.homerounds.sheets.plans.Timetable;

/** A plan as one table: a row for each unvisited visit, then one for each stop. */
public final class PlanCsv {
    private PlanCsv() {}

    /** UTF-8 with a mark, and the separators that Excel expects in the language. */
    public static byte[] write(Day day, Plan plan, Locale language) {
        Words words = Words.in(language);
        Timetable timetable = new Timetable(day, plan.routes(), words);
        List<List<?>> rows = new ArrayList<>();
        rows.add(joined(
                words.all("heading.", List.of("caregiver", "caregiver_name")),
                words.all("heading.", Timetable.STOP_COLUMNS),
                List.of(words.get("heading.reason")),
                words.all("heading.", Timetable.CARE_COLUMNS)));
        plan.unvisited()
                .forEach(left -> rows.add(joined(
                        List.of("", ""),
                        timetable.row(left),
                        List.of(timetable.reason(left)),
                        timetable.care(left.visit()))));
        for (Route route : plan.routes()) {
            List<String> whose = List.of(route.caregiver(), timetable.caregiverName(route));
            timetable
                    .rows(route, stop -> joined(List.of(""), timetable.care(stop)))
                    .forEach(row -> rows.add(joined(whose, row)));
        }
        return CsvOutput.write(rows, words);
    }
}
