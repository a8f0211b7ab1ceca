package org.homerounds.intake.diaries;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.homerounds.intake.http.Download;
import org.homerounds.intake.http.Page;
import org.homerounds.intake.plans.DayStates;
import org.homerounds.intake.plans.Snapshot;
import org.homerounds.intake.registers.Registers;
import org.homerounds.intake.weeks.Span;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.homerounds.sheets.Diary;
import org.homerounds.sheets.DiaryFiles;
import org.jspecify.annotations.Nullable;

/** The published days of each caregiver or patient, to print or as files. */
@Path("/api/v1/centres/{centre}/weeks/{date}/diaries/{people: caregivers|patients}")
@RolesAllowed({Roles.ADMIN, Roles.PLANNER})
public class DiariesResource {
    private final DayStates days;
    private final Registers registers;
    private final CurrentCaller current;

    /** What every route here is asked with. */
    public record Whose(
            @PathParam("centre") String centre,
            @PathParam("date") String date,
            @PathParam("people") String people,
            @QueryParam("days") @Nullable String days) {
        DiaryFiles files() {
            return people.equals("patients") ? DiaryFiles.OF_PATIENT : DiaryFiles.OF_CAREGIVER;
        }

        String fileName(String id) {
            return "week-" + centre + "-" + date + "-" + id;
        }
    }

    DiariesResource(DayStates days, Registers registers, CurrentCaller current) {
        this.days = days;
        this.registers = registers;
        this.current = current;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    public Page<Diary> listDiaries(@BeanParam Whose whose) {
        return new Page<>(read(whose, null), null);
    }

    @GET
    @Path("/{id}")
    @Produces(MediaType.APPLICATION_JSON)
    public Diary readDiary(@BeanParam Whose whose, @PathParam("id") String id) {
        return read(whose, id).stream()
                .filter(diary -> diary.id().equals(id))
                .findFirst()
                .orElseThrow(() -> ProblemException.notFound("diary"));
    }

    @GET
    @Path("/{id}/workbook")
    public Response exportDiaryWorkbook(
            @BeanParam Whose whose, @PathParam("id") String id, @QueryParam("language") @Nullable String language) {
        return Download.WORKBOOK.of(
                whose.fileName(id), whose.files().workbook(readDiary(whose, id), Download.language(language)));
    }

    @GET
    @Path("/{id}/calendar")
    public Response exportDiaryCalendar(@BeanParam Whose whose, @PathParam("id") String id) {
        return Download.CALENDAR.of(whose.fileName(id), whose.files().calendar(readDiary(whose, id), whose.centre()));
    }

    private List<Diary> read(Whose whose, @Nullable String id) {
        Span span = Span.of(current.get(), whose.centre(), whose.date(), whose.days());
        registers.centre(span.tenant(), span.centre());
        Diaries diaries = new Diaries(
                span.dates(),
                span.days().stream()
                        .map(days::read)
                        .filter(Snapshot::isPublished)
                        .map(Snapshot::state)
                        .toList());
        return whose.files() == DiaryFiles.OF_PATIENT ? diaries.ofPatients(id) : diaries.ofCaregivers();
    }
}
