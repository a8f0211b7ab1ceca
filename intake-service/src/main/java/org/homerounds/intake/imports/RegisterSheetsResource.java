package org.homerounds.intake.imports;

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
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.homerounds.intake.http.Bodies;
import org.homerounds.intake.http.Download;
import org.homerounds.intake.registers.CentreEntry;
import org.homerounds.intake.registers.RegisterBatch;
import org.homerounds.intake.registers.Registers;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.platform.internal.MatrixClient;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.tenancy.Caller;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.homerounds.sheets.Decisions;
import org.homerounds.sheets.RegisterDraft;
import org.homerounds.sheets.RegisterSheets;
import org.homerounds.sheets.SheetChoices;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** A centre's registers to and from spreadsheets. Nothing is kept between a preview and its import, so both take the files. */
@Path("/api/v1/centres/{centre}/registers")
@RolesAllowed({Roles.ADMIN, Roles.PLANNER})
public class RegisterSheetsResource {
    private final Registers registers;
    private final RememberedChoices remembered;
    private final Readers readers;
    private final MatrixClient matrix;
    private final CurrentCaller current;

    private record Prepared(RegistersPreview preview, RegisterBatch batch, SheetChoices choices) {}

    RegisterSheetsResource(
            Registers registers,
            RememberedChoices remembered,
            Readers readers,
            @RestClient MatrixClient matrix,
            CurrentCaller current) {
        this.registers = registers;
        this.remembered = remembered;
        this.readers = readers;
        this.matrix = matrix;
        this.current = current;
    }

    @POST
    @Path("/preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Produces(MediaType.APPLICATION_JSON)
    public RegistersPreview previewRegisters(
            @PathParam("centre") String centre,
            @QueryParam("encoding") @Nullable String encoding,
            @RestForm("choices") @Nullable String choices,
            @RestForm("file") List<FileUpload> files) {
        return prepare(centre, encoding, choices, files).preview();
    }

    /** Stores what the preview with this key showed, and remembers the choices. */
    @POST
    @Path("/import")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Produces(MediaType.APPLICATION_JSON)
    public RegistersPreview importRegisters(
            @PathParam("centre") String centre,
            @QueryParam("key") @Nullable String key,
            @QueryParam("encoding") @Nullable String encoding,
            @RestForm("choices") @Nullable String choices,
            @RestForm("file") List<FileUpload> files) {
        Prepared prepared = prepare(centre, encoding, choices, files);
        if (key == null) {
            throw new InvalidInputException("key", "is missing; a preview with no faults gives it");
        }
        if (!key.equals(prepared.preview().key())) {
            throw new ProblemException(
                    409, "The files or the registers have changed since the preview, so nothing was stored.");
        }
        remembered.store(current.get().tenant(), centre, prepared.choices(), prepared.batch()::store);
        return prepared.preview();
    }

    @GET
    @Path("/workbook")
    public Response exportRegisters(
            @PathParam("centre") String centre, @QueryParam("language") @Nullable String language) {
        RegisterBatch batch =
                registers.batch(current.get().tenant(), entryOf(centre).id());
        return Download.WORKBOOK.of(
                "registers-" + centre,
                RegisterSheets.write(RegisterImport.documents(batch), Download.language(language)));
    }

    private Prepared prepare(String centre, @Nullable String encoding, @Nullable String json, List<FileUpload> files) {
        Caller caller = current.get();
        Homes homes = new Homes(matrix, caller.tenant(), entryOf(centre).location());
        SheetChoices choices =
                remembered.of(caller.tenant(), centre).and(RememberedChoices.parse(json, SheetChoices.class));
        RegisterDraft read =
                readers.inTurn(files, sheets -> RegisterSheets.read(sheets, Bodies.charset(encoding), choices));
        RegisterBatch batch = registers.batch(caller.tenant(), centre);
        RegistersPreview preview = new RegisterImport(batch, caller.isAdmin())
                .preview(
                        read,
                        RememberedChoices.parse(json, Decisions.class),
                        homes,
                        RememberedChoices.parse(json, Homes.Chosen.class));
        return new Prepared(preview, batch, choices);
    }

    private CentreEntry entryOf(String centre) {
        Caller caller = current.get();
        caller.requirePlansFor(centre);
        return registers.centre(caller.tenant(), centre);
    }
}
