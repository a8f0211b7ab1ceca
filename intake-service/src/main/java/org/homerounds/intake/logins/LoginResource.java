package org.homerounds.intake.logins;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.homerounds.intake.account.Account;
import org.homerounds.intake.http.Page;
import org.homerounds.intake.http.Paging;
import org.homerounds.intake.registers.Registers;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.jspecify.annotations.Nullable;

/** A tenant's planners and caregivers in Keycloak. Each change has a path of its own, so the audit trail tells what and whose. */
@Path("/api/v1/logins")
@RolesAllowed(Roles.ADMIN)
@Produces(MediaType.APPLICATION_JSON)
public class LoginResource {
    private final Keycloak keycloak;
    private final StoredCutoffs cutoffs;
    private final Registers registers;
    private final CurrentCaller current;

    LoginResource(Keycloak keycloak, StoredCutoffs cutoffs, Registers registers, CurrentCaller current) {
        this.keycloak = keycloak;
        this.cutoffs = cutoffs;
        this.registers = registers;
        this.current = current;
    }

    @GET
    public Page<Login> listLogins(
            @QueryParam("caregiver") @Nullable String caregiver,
            @QueryParam("offset") @Nullable String offset,
            @QueryParam("limit") @Nullable String limit) {
        return logins().list(caregiver, Paging.of(offset, limit));
    }

    @GET
    @Path("/{id}")
    public Login readLogin(@PathParam("id") String name) {
        return logins().named(name).login();
    }

    /** All tenants share one realm. A name that ends in its own tenant cannot take another's, nor tell that one exists. */
    @POST
    @Path("/{id}")
    public Response addLogin(@PathParam("id") String name, byte @Nullable [] body) {
        String tenant = current.get().tenant();
        if (!name.matches("[a-z0-9][a-z0-9._-]{0,59}@" + tenant)) {
            throw new InvalidInputException(
                    "user", "must be up to 60 small letters, digits and the signs . _ -, and then @" + tenant);
        }
        List<Account.Post> posts = new PostForm(registers, tenant).read(body, List.of());
        TenantLogins logins = logins();
        Member member = logins.add(name);
        logins.setPosts(member, posts);
        String password = logins.resetPassword(member);
        return Response.status(201)
                .entity(logins.named(name).login().with(password))
                .build();
    }

    @PUT
    @Path("/{id}")
    public Login changeLogin(@PathParam("id") String name, byte @Nullable [] body) {
        TenantLogins logins = logins();
        Member member = logins.managed(name);
        logins.setPosts(
                member,
                new PostForm(registers, current.get().tenant())
                        .read(body, member.login().posts()));
        return cutOff(logins, name);
    }

    @POST
    @Path("/{id}/disable")
    public Login disableLogin(@PathParam("id") String name) {
        TenantLogins logins = logins();
        logins.setEnabled(logins.managed(name), false);
        return cutOff(logins, name);
    }

    @POST
    @Path("/{id}/enable")
    public Login enableLogin(@PathParam("id") String name) {
        TenantLogins logins = logins();
        logins.setEnabled(logins.managed(name), true);
        return logins.named(name).login();
    }

    @POST
    @Path("/{id}/password")
    public Login resetPassword(@PathParam("id") String name) {
        TenantLogins logins = logins();
        String password = logins.resetPassword(logins.managed(name));
        return cutOff(logins, name).with(password);
    }

    private Login cutOff(TenantLogins logins, String name) {
        cutoffs.cut(current.get().tenant(), name);
        return logins.named(name).login();
    }

    private TenantLogins logins() {
        return new TenantLogins(keycloak.signIn(), current.get().tenant());
    }
}
