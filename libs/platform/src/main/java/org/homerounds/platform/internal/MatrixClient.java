package org.homerounds.platform.internal;

import io.quarkus.oidc.client.filter.OidcClientFilter;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.homerounds.formats.binary.TravelCodec;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.Trace;

/** Calls matrix-service with the calling service's own credentials. Each call blocks. */
@RegisterRestClient(configKey = "matrix")
@OidcClientFilter
@Path("/internal/v1/tenants/{tenant}")
public interface MatrixClient {
    @GET
    @Path("/plans/{plan}")
    MatrixApi.JobState state(@PathParam("tenant") String tenant, @PathParam("plan") UUID plan);

    @GET
    @Path("/plans/{plan}/workload")
    @Produces(MediaType.APPLICATION_JSON)
    byte[] workload(@PathParam("tenant") String tenant, @PathParam("plan") UUID plan);

    /** In {@link TravelCodec}'s form. */
    @GET
    @Path("/plans/{plan}/travel")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    InputStream travel(@PathParam("tenant") String tenant, @PathParam("plan") UUID plan);

    @POST
    @Path("/plans/{plan}/lengths")
    MatrixApi.Lengths lengths(@PathParam("tenant") String tenant, @PathParam("plan") UUID plan, List<Leg> legs);

    /** A provider's failure is a 502 problem that is fit to pass on. */
    @POST
    @Path("/legs")
    MatrixApi.MeasuredLegs measure(@PathParam("tenant") String tenant, MatrixApi.LegsRequest request);

    @POST
    @Path("/traces")
    Trace trace(@PathParam("tenant") String tenant, MatrixApi.TraceRequest request);

    /** The public API's answer, ready to pass on. A geocoder's failure is a 502 problem that is fit to pass on too. */
    @POST
    @Path("/geocodings")
    @Produces(MediaType.APPLICATION_JSON)
    byte[] geocode(@PathParam("tenant") String tenant, MatrixApi.GeocodingRequest request);

    /** GeoJSON of the road file's streets in a box: west, south, east, north. */
    @GET
    @Path("/streets")
    byte[] streets(@PathParam("tenant") String tenant, @QueryParam("bbox") String box);

    /** Deletes what remote providers answered about these places. */
    @POST
    @Path("/erasures")
    void forget(@PathParam("tenant") String tenant, MatrixApi.Whereabouts whereabouts);
}
