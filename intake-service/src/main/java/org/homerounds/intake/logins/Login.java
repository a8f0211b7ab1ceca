package org.homerounds.intake.logins;

import java.util.List;
import org.homerounds.intake.account.Account;
import org.jspecify.annotations.Nullable;

/**
 * An account of the tenant, as its admin sees it.
 *
 * @param managed false for one that only the operator may change, such as an admin's
 * @param fresh whether it has yet to replace the password that it was given
 * @param password that one, in the answer that makes it and never again
 */
public record Login(
        String user,
        boolean enabled,
        boolean admin,
        boolean managed,
        boolean fresh,
        List<Account.Post> posts,
        @Nullable String password) {
    Login with(String given) {
        return new Login(user, enabled, admin, managed, fresh, posts, given);
    }
}
