package org.homerounds.intake.account;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;

/** Tells the page who is signed in. */
@Path("/api/v1/me")
@RolesAllowed({Roles.ADMIN, Roles.PLANNER, Roles.CAREGIVER})
public class AccountResource {
    private final CurrentCaller caller;

    AccountResource(CurrentCaller caller) {
        this.caller = caller;
    }

    @GET
    public Account me() {
        return Account.of(caller.get());
    }
}
