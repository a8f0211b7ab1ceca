package org.homerounds.intake.registers;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import java.util.stream.Stream;
import org.homerounds.intake.http.Page;
import org.homerounds.model.day.Preset;
import org.homerounds.platform.tenancy.Roles;

/** The presets, from which a centre's weights start. */
@Path("/api/v1/presets")
@RolesAllowed({Roles.ADMIN, Roles.PLANNER})
@Produces(MediaType.APPLICATION_JSON)
public class PresetResource {
    /** A preset with every weight. */
    public record Line(Preset id, Map<String, Double> weights) {}

    @GET
    public Page<Line> listPresets() {
        return new Page<>(
                Stream.of(Preset.values())
                        .map(preset -> new Line(preset, preset.weights().byName()))
                        .toList(),
                null);
    }
}
