package org.homerounds.intake.registers;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.homerounds.intake.http.Page;
import org.homerounds.platform.tenancy.Caller;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;

/** The centres, and the registers that each keeps. */
@Path("/api/v1/centres")
@RolesAllowed({Roles.ADMIN, Roles.PLANNER})
@Produces(MediaType.APPLICATION_JSON)
public class CentreResource {
    private static final String REGISTER = "/{centre}/{register: patients|caregivers|vehicles}";

    private final RegisterRoutes routes;
    private final Registers registers;
    private final CurrentCaller current;

    CentreResource(RegisterRoutes routes, Registers registers, CurrentCaller current) {
        this.routes = routes;
        this.registers = registers;
        this.current = current;
    }

    @GET
    public Page<Entry> listCentres() {
        Caller caller = current.get();
        return routes.list(
                Register.CENTRES.of(caller.tenant()),
                caller.plansForEveryCentre() ? null : caller.posts().planned());
    }

    @GET
    @Path("/{centre}")
    public Response readCentre(@PathParam("centre") String centre) {
        Caller caller = current.get();
        caller.requirePlansFor(centre);
        return routes.read(Register.CENTRES.of(caller.tenant()), centre);
    }

    @PUT
    @Path("/{centre}")
    @RolesAllowed(Roles.ADMIN)
    public Response storeCentre(@PathParam("centre") String centre, byte[] body) {
        return routes.store(Register.CENTRES.of(current.get().tenant()), centre, body);
    }

    @GET
    @Path(REGISTER)
    public Page<Entry> listEntries(@PathParam("centre") String centre, @PathParam("register") String register) {
        return routes.list(shelf(centre, register), null);
    }

    @GET
    @Path(REGISTER + "/{id}")
    public Response readEntry(
            @PathParam("centre") String centre, @PathParam("register") String register, @PathParam("id") String id) {
        return routes.read(shelf(centre, register), id);
    }

    @PUT
    @Path(REGISTER + "/{id}")
    public Response storeEntry(
            @PathParam("centre") String centre,
            @PathParam("register") String register,
            @PathParam("id") String id,
            byte[] body) {
        return routes.store(shelf(centre, register), id, body);
    }

    private Shelf<?> shelf(String centre, String register) {
        Caller caller = current.get();
        caller.requirePlansFor(centre);
        return Register.named(register)
                .of(caller.tenant(), registers.centre(caller.tenant(), centre).id());
    }
}
