package org.homerounds.intake.imports;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.homerounds.intake.registers.Registers;
import org.homerounds.platform.tenancy.Caller;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.homerounds.sheets.SheetChoices;

/** What is remembered of a centre's spreadsheets. */
@Path("/api/v1/centres/{centre}/import-choices")
@RolesAllowed({Roles.ADMIN, Roles.PLANNER})
@Produces(MediaType.APPLICATION_JSON)
public class ChoicesResource {
    private final RememberedChoices remembered;
    private final Registers registers;
    private final CurrentCaller current;

    ChoicesResource(RememberedChoices remembered, Registers registers, CurrentCaller current) {
        this.remembered = remembered;
        this.registers = registers;
        this.current = current;
    }

    @GET
    public SheetChoices readImportChoices(@PathParam("centre") String centre) {
        return remembered.of(tenantOf(centre), centre);
    }

    @PUT
    public SheetChoices storeImportChoices(@PathParam("centre") String centre, String body) {
        String tenant = tenantOf(centre);
        remembered.store(
                tenant,
                centre,
                RememberedChoices.parse(body, SheetChoices.class),
                session -> Uni.createFrom().voidItem());
        return remembered.of(tenant, centre);
    }

    private String tenantOf(String centre) {
        Caller caller = current.get();
        caller.requirePlansFor(centre);
        registers.centre(caller.tenant(), centre);
        return caller.tenant();
    }
}
