package org.homerounds.intake.account;

import java.util.List;
import java.util.Set;
import org.homerounds.platform.tenancy.Caller;
import org.jspecify.annotations.Nullable;

/**
 * Who the token says that the caller is.
 *
 * @param caregiver their id, if it is the same wherever they give care
 */
public record Account(
        String tenant,
        String user,
        Set<String> roles,
        List<String> centres,
        @Nullable String caregiver,
        List<Post> posts) {
    /** What the caller is in one of their centres. */
    public record Post(
            String centre, boolean planner, @Nullable String caregiver) {}

    static Account of(Caller caller) {
        List<String> centres = caller.centres().stream().sorted().toList();
        Set<String> ids = Set.copyOf(caller.posts().caregiverIds().values());
        return new Account(
                caller.tenant(),
                caller.user(),
                caller.roles(),
                centres,
                ids.size() == 1 ? ids.iterator().next() : null,
                centres.stream()
                        .map(centre -> new Post(centre, caller.plansFor(centre), caller.caregiverIn(centre)))
                        .toList());
    }
}
