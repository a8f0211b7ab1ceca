package org.homerounds.intake.days;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.homerounds.intake.http.Download;
import org.homerounds.platform.tenancy.Roles;
import org.homerounds.sheets.DayWorkbook;
import org.jspecify.annotations.Nullable;

/** The workbook that a planner fills in. */
@Path("/api/v1/template")
@RolesAllowed({Roles.ADMIN, Roles.PLANNER})
public class TemplateResource {
    @GET
    public Response readTemplate(@QueryParam("language") @Nullable String language) {
        return Download.WORKBOOK.of("homerounds-template", DayWorkbook.template(Download.language(language)));
    }
}
