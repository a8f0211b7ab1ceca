package org.homerounds.intake.diaries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.homerounds.intake.Monday.at;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipInputStream;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.Monday;
import org.homerounds.sheets.Diary;
import org.homerounds.sheets.DiaryFiles;
import org.homerounds.sheets.PlanCalendar;
import org.junit.jupiter.api.Test;

class DiariesTest {
    private final Monday day = new Monday();

    private Diaries diaries() {
        return new Diaries(List.of(Monday.DATE, Monday.DATE.plusDays(1)), List.of(day.state()));
    }

    private List<Diary.Entry> visitsTo(String patient) {
        return diaries().ofPatients(patient).get(0).days().get(0).visits();
    }

    @Test
    void aCaregiversDiaryHasTheirRoundAndSaysWhichDaysAreNotPublished() {
        day.publish(day.plan("ba", "cd"), "ana");

        Diary ines = diaries().ofCaregivers().get(0);

        assertThat(ines.days())
                .extracting(Diary.Page::published, Diary.Page::start, Diary.Page::end)
                .containsExactly(tuple(true, at("08:00"), at("09:30")), tuple(false, null, null));
        assertThat(ines.days().get(0).visits())
                .extracting(Diary.Entry::name, Diary.Entry::start)
                .containsExactly(tuple("Ben", at("08:10")), tuple("Ada", at("08:50")));
    }

    @Test
    void nothingOfAPatientsDiaryTellsOfAnotherPatientOrOfADoorCode() throws IOException {
        day.publish(day.plan("abcd"), "ana");

        Diary ada = diaries().ofPatients("pa").get(0);

        assertThat(List.of(
                        text(Json.write(ada)),
                        text(DiaryFiles.OF_PATIENT.calendar(ada, "west")).replaceAll("UID:.*|DTSTAMP:.*", ""),
                        strings(DiaryFiles.OF_PATIENT.workbook(ada, Locale.ENGLISH))))
                .allSatisfy(text -> assertThat(text).contains("Ines").doesNotContain("4711", "Ben", "Cem", "Dora"));
        assertThat(strings(DiaryFiles.OF_PATIENT.workbook(ada, Locale.forLanguageTag("tr"))))
                .contains("Pazartesi");
    }

    @Test
    void aVisitThatNobodyIsGoingToIsStillToBeArrangedAndACancelledOneIsGone() {
        day.publish(day.plan("ab", "c"), "ana");
        day.edit(document -> {
            document.withArray("caregivers").remove(1);
            document.withArray("visits").remove(1);
        });

        assertThat(visitsTo("pa")).extracting(Diary.Entry::name).containsExactly("Ines");
        assertThat(diaries().ofPatients("pb")).isEmpty();
        assertThat(List.of(visitsTo("pc").get(0), visitsTo("pd").get(0)))
                .allMatch(visit -> visit.name() == null && visit.start() == null);
        assertThat(diaries().ofCaregivers())
                .flatExtracting(diary -> diary.days().get(0).visits())
                .extracting(Diary.Entry::name)
                .containsExactly("Ada");
    }

    @Test
    void aTimeIsNotPromisedToAPatientWhoHasTakenOverTheIdOfAPlannedVisit() {
        day.publish(day.plan("ab", "cd"), "ana");
        day.edit(document -> Monday.visit(document, 0).put("patient", "pe").put("name", "Eva"));

        assertThat(visitsTo("pe")).extracting(Diary.Entry::start).containsOnlyNulls();
    }

    @Test
    void aCaregiversWeekAndTheirDayPutTheSameEventsInACalendar() {
        day.publish(day.plan("ab", "cd"), "ana");
        byte[] ofDay =
                PlanCalendar.write(day.list, day.published.plan().routes().subList(0, 1), Locale.ENGLISH);

        byte[] ofWeek =
                DiaryFiles.OF_CAREGIVER.calendar(diaries().ofCaregivers().get(0), "west");

        assertThat(events(ofWeek)).hasSize(6).isEqualTo(events(ofDay));
    }

    private static List<String> events(byte[] calendar) {
        return text(calendar)
                .lines()
                .filter(line -> line.matches("(UID|DTSTART|DTEND):.*"))
                .toList();
    }

    private static String strings(byte[] workbook) throws IOException {
        try (ZipInputStream parts = new ZipInputStream(new ByteArrayInputStream(workbook))) {
            while (!parts.getNextEntry().getName().equals("xl/sharedStrings.xml")) {
                parts.closeEntry();
            }
            return text(parts.readAllBytes());
        }
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
