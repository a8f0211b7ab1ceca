package org.homerounds.intake.addresses;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.formats.json.JsonDocument;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.intake.http.ProviderFailures;
import org.homerounds.model.day.Location;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.ValueRules;
import org.homerounds.platform.internal.MatrixApi;
import org.homerounds.platform.internal.MatrixClient;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;

/** Looks up addresses with the tenant's geocoder, which matrix-service holds. */
@Path("/api/v1/geocodings")
@RolesAllowed({Roles.ADMIN, Roles.PLANNER})
@Produces(MediaType.APPLICATION_JSON)
public class GeocodingResource {
    private static final int MOST_ADDRESSES = 200;

    private final CurrentCaller current;
    private final MatrixClient matrix;

    GeocodingResource(CurrentCaller current, @RestClient MatrixClient matrix) {
        this.current = current;
        this.matrix = matrix;
    }

    /** Find where some addresses are. It is a POST so that no address stands in a URL, and so in a log. */
    @POST
    public byte[] geocode(byte[] body) {
        String tenant = current.get().tenant();
        return ProviderFailures.passedOn(() -> matrix.geocode(tenant, read(body)));
    }

    private static MatrixApi.GeocodingRequest read(byte[] body) {
        Faults faults = new Faults();
        JsonValue request = JsonDocument.parse(body, faults).object("addresses", "near");
        List<String> addresses = CommonValues.texts(request.get("addresses"));
        Optional<Location> near = request.get("near").optional(CommonValues::location);
        ValueRules rules = new ValueRules(faults);
        rules.count("addresses", addresses.size(), MOST_ADDRESSES);
        for (int i = 0; i < addresses.size(); i++) {
            rules.text("addresses[" + i + "]", addresses.get(i));
        }
        near.ifPresent(location -> rules.location("near", location));
        faults.throwIfAny();
        return new MatrixApi.GeocodingRequest(addresses, near.orElse(null));
    }
}
