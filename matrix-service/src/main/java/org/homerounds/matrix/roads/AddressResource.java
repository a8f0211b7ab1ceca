package org.homerounds.matrix.roads;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.homerounds.platform.internal.MatrixApi;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.tenancy.Roles;
import org.homerounds.roads.TravelException;
import org.homerounds.roads.addresses.Geocoder;
import org.homerounds.roads.addresses.Placement;

/** Where addresses are, for {@link MatrixClient}. */
@Path("/internal/v1/tenants/{tenant}/geocodings")
@RolesAllowed(Roles.SERVICE)
@Produces(MediaType.APPLICATION_JSON)
public class AddressResource {
    /** One result for each address, in their order. */
    public record Geocodings(List<Placement> results) {}

    private final Roads roads;

    AddressResource(Roads roads) {
        this.roads = roads;
    }

    @POST
    public Geocodings geocode(@PathParam("tenant") String tenant, MatrixApi.GeocodingRequest request) {
        Geocoder geocoder = roads.geocoder(tenant);
        try {
            return new Geocodings(request.addresses().stream()
                    .map(address -> geocoder.locate(address, request.near()))
                    .toList());
        } catch (TravelException e) {
            throw new ProblemException(502, String.valueOf(e.getMessage()));
        }
    }
}
