package org.homerounds.intake.days;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.http.Bodies;
import org.homerounds.intake.http.Download;
import org.homerounds.intake.imports.Readers;
import org.homerounds.intake.imports.RememberedChoices;
import org.homerounds.intake.registers.Registers;
import org.homerounds.model.day.Day;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.homerounds.sheets.DaySheets;
import org.homerounds.sheets.DayWorkbook;
import org.homerounds.sheets.Draft;
import org.homerounds.sheets.Matching;
import org.homerounds.sheets.ReadOptions;
import org.homerounds.sheets.SheetChoices;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** A day to and from spreadsheets. No route here returns a Uni, so each runs on a worker thread. */
@Path("/api/v1/centres/{centre}/days/{date}")
@RolesAllowed({Roles.ADMIN, Roles.PLANNER})
public class DaySheetsResource {
    private final Days days;
    private final Imports imports;
    private final Readers readers;
    private final RememberedChoices remembered;
    private final Registers registers;
    private final CurrentCaller current;

    DaySheetsResource(
            Days days,
            Imports imports,
            Readers readers,
            RememberedChoices remembered,
            Registers registers,
            CurrentCaller current) {
        this.readers = readers;
        this.remembered = remembered;
        this.registers = registers;
        this.days = days;
        this.imports = imports;
        this.current = current;
    }

    /** Preview a workbook or CSV files as this day. Nothing is stored. */
    @POST
    @Path("/import")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Produces(MediaType.APPLICATION_JSON)
    public Preview importDay(
            @PathParam("centre") String centre,
            @PathParam("date") String date,
            @QueryParam("encoding") @Nullable String encoding,
            @QueryParam("column") List<String> columns,
            @RestForm("choices") @Nullable String choices,
            @RestForm("file") List<FileUpload> files) {
        DayKey key = DayKey.of(current.get(), centre, date);
        ReadOptions options = options(
                key,
                encoding,
                RememberedChoices.parse(choices, SheetChoices.class).and(SheetChoices.parse(columns)));
        return imports.ofFiles(key, () -> readers.inTurn(files, sheets -> DaySheets.readWith(sheets, options)));
    }

    /** How an import would understand the files' sheets, columns and words. */
    @POST
    @Path("/import/columns")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Produces(MediaType.APPLICATION_JSON)
    public Matching previewColumns(
            @PathParam("centre") String centre,
            @PathParam("date") String date,
            @QueryParam("encoding") @Nullable String encoding,
            @RestForm("choices") @Nullable String choices,
            @RestForm("file") List<FileUpload> files) {
        DayKey key = DayKey.of(current.get(), centre, date);
        registers.centre(key.tenant(), key.centre());
        ReadOptions options = options(key, encoding, RememberedChoices.parse(choices, SheetChoices.class));
        return readers.inTurn(files, sheets -> DaySheets.match(sheets, options));
    }

    private ReadOptions options(DayKey key, @Nullable String encoding, SheetChoices choices) {
        return new ReadOptions(
                Bodies.charset(encoding),
                key.date(),
                remembered.of(key.tenant(), key.centre()).and(choices),
                null);
    }

    /** The stored day as cells of text. */
    @GET
    @Path("/draft")
    @Produces(MediaType.APPLICATION_JSON)
    public Draft readDraft(@PathParam("centre") String centre, @PathParam("date") String date) {
        return DaySheets.draftOf(stored(centre, date));
    }

    /** Preview a mended draft as this day. Nothing is stored. */
    @POST
    @Path("/draft/check")
    @Produces(MediaType.APPLICATION_JSON)
    public Preview checkDraft(
            @PathParam("centre") String centre, @PathParam("date") String date, byte @Nullable [] body) {
        return imports.ofDraft(DayKey.of(current.get(), centre, date), draft(body == null ? new byte[0] : body));
    }

    /** The stored day as a workbook, which imports back unchanged. */
    @GET
    @Path("/workbook")
    public Response exportDay(@PathParam("centre") String centre, @PathParam("date") String date) {
        Day day = stored(centre, date);
        return Download.WORKBOOK.of("day-" + centre + "-" + day.date(), DayWorkbook.write(day));
    }

    private Day stored(String centre, String date) {
        return days.latest(DayKey.of(current.get(), centre, date))
                .await()
                .indefinitely()
                .day();
    }

    private static Draft draft(byte[] body) {
        try {
            return Json.read(body, Draft.class);
        } catch (IllegalArgumentException e) {
            throw new ProblemException(
                    400,
                    "The body must be a draft: its tables, each with kind, sheet, columns and rows, and its remarks.");
        }
    }
}
