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
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;

/** The tenant's own skills, services and public holidays, which every planner uses and an admin keeps. */
@Path("/api/v1/{catalogue: skills|services|holidays}")
@RolesAllowed({Roles.ADMIN, Roles.PLANNER})
@Produces(MediaType.APPLICATION_JSON)
public class CatalogueResource {
    private final RegisterRoutes routes;
    private final CurrentCaller current;

    CatalogueResource(RegisterRoutes routes, CurrentCaller current) {
        this.routes = routes;
        this.current = current;
    }

    @GET
    public Page<Entry> listCatalogue(@PathParam("catalogue") String catalogue) {
        return routes.list(shelf(catalogue), null);
    }

    @GET
    @Path("/{id}")
    public Response readCatalogueEntry(@PathParam("catalogue") String catalogue, @PathParam("id") String id) {
        return routes.read(shelf(catalogue), id);
    }

    @PUT
    @Path("/{id}")
    @RolesAllowed(Roles.ADMIN)
    public Response storeCatalogueEntry(
            @PathParam("catalogue") String catalogue, @PathParam("id") String id, byte[] body) {
        return routes.store(shelf(catalogue), id, body);
    }

    private Shelf<?> shelf(String catalogue) {
        return Register.named(catalogue).of(current.get().tenant());
    }
}
