package org.homerounds.intake.plans;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.UUID;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.homerounds.formats.binary.TravelCodec;
import org.homerounds.formats.matrix.MatrixText;
import org.homerounds.formats.matrix.MatrixWorkbook;
import org.homerounds.intake.http.Download;
import org.homerounds.model.day.Day;
import org.homerounds.model.travel.Travel;
import org.homerounds.platform.internal.MatrixClient;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;

/** The travel times and distances that a plan was made with. They are streamed, since a large day's fill 100 MB. */
@Path("/api/v1/plans/{id}/matrix")
@RolesAllowed({Roles.ADMIN, Roles.PLANNER})
public class MatrixResource {
    private interface Format {
        void write(Day day, Travel travel, OutputStream out) throws IOException;
    }

    private final PlanStore plans;
    private final CurrentCaller current;
    private final MatrixClient matrix;

    MatrixResource(PlanStore plans, CurrentCaller current, @RestClient MatrixClient matrix) {
        this.plans = plans;
        this.current = current;
        this.matrix = matrix;
    }

    /** Download a plan's matrices as a workbook. */
    @GET
    @Path("/workbook")
    public Response downloadMatrixWorkbook(@PathParam("id") UUID id) {
        return download(id, Download.WORKBOOK, MatrixWorkbook::write);
    }

    /** Download a plan's matrices as text. */
    @GET
    @Path("/text")
    public Response downloadMatrixText(@PathParam("id") UUID id) {
        return download(id, Download.TEXT, MatrixText::write);
    }

    private Response download(UUID id, Download kind, Format format) {
        PlanRow plan = plans.permitted(current.get(), id).await().indefinitely();
        Day day = plans.parsedDayOf(plan);
        Travel travel = travelOf(plan);
        return kind.streamed("matrix " + plan.centre + " " + plan.date, out -> format.write(day, travel, out));
    }

    private Travel travelOf(PlanRow plan) {
        try (InputStream in = matrix.travel(plan.tenant, plan.matrixId())) {
            return TravelCodec.read(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (WebApplicationException e) {
            if (e.getResponse().getStatus() != 404) {
                throw e;
            }
            throw new ProblemException(
                    409,
                    plan.status.hasEnded()
                            ? "This plan has no matrix. One is kept for two days after it is measured; plan again for a new one."
                            : "This plan's travel is not measured yet. Try again shortly.");
        }
    }
}
