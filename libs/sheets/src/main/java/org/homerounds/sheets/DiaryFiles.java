package org.homerounds.sheets;

import static java.util.Objects.requireNonNullElse;

import biweekly.component.VEvent;
import java.time.OffsetDateTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.homerounds.sheets.cells.Words;
import org.homerounds.sheets.files.Book;
import org.homerounds.sheets.plans.Timetable;
import org.jspecify.annotations.Nullable;

/** A diary as a workbook or as iCalendar. */
public enum DiaryFiles {
    OF_CAREGIVER("visit/", List.of("date", "weekday", "start", "end", "patient", "service", "address")),
    OF_PATIENT("call/", List.of("date", "weekday", "start", "end", "caregiver", "service"));

    /** A caregiver's events are those of a day's calendar, so that one who takes both sees each visit once. */
    private final String eventKind;

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    private final List<String> headings;

    DiaryFiles(String eventKind, List<String> headings) {
        this.eventKind = eventKind;
        this.headings = headings;
    }

    /** A row for each visit, and one for each day that has none. */
    public byte[] workbook(Diary diary, Locale language) {
        Words words = Words.in(language);
        Book book = new Book();
        Book.Tab tab = book.tab(diary.name());
        tab.title(diary.name());
        tab.headings(words.all("heading.", headings));
        tab.freeze();
        for (Diary.Page day : diary.days()) {
            List<String> date =
                    List.of(day.date().toString(), day.date().getDayOfWeek().getDisplayName(TextStyle.FULL, language));
            if (day.visits().isEmpty()) {
                tab.add(Timetable.joined(
                        date, List.of("", "", words.get(day.published() ? "diary.none" : "diary.unpublished"))));
            }
            for (Diary.Entry visit : day.visits()) {
                tab.add(Timetable.joined(
                        date,
                        List.of(
                                cell(visit.start()),
                                cell(visit.end()),
                                requireNonNullElse(visit.name(), words.get("diary.unarranged")),
                                requireNonNullElse(visit.service(), ""),
                                requireNonNullElse(visit.address(), ""))));
            }
        }
        return book.finish();
    }

    /** An event for each visit that has a time. */
    public byte[] calendar(Diary diary, String centre) {
        List<VEvent> events = new ArrayList<>();
        for (Diary.Page day : diary.days()) {
            for (Diary.Entry visit : day.visits()) {
                if (visit.start() != null && visit.end() != null) {
                    String summary = visit.name() + (visit.service() == null ? "" : " – " + visit.service());
                    VEvent event = PlanCalendar.event(
                            centre + "/" + day.date() + "/" + eventKind + visit.id(),
                            summary,
                            visit.start(),
                            visit.end());
                    event.setLocation(visit.address());
                    events.add(event);
                }
            }
        }
        return PlanCalendar.write(events);
    }

    private static Object cell(@Nullable OffsetDateTime time) {
        return time == null ? "" : time.toLocalDateTime();
    }
}
