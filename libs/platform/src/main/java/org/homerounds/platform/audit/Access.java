package org.homerounds.platform.audit;

import jakarta.ws.rs.container.ContainerRequestContext;
import java.util.Locale;
import org.homerounds.platform.tenancy.Caller;
import org.jspecify.annotations.Nullable;

/**
 * One request, as the audit trail keeps it. The query is left out, since a search may hold a name.
 *
 * @param status null until the answer is known
 */
public record Access(
        String user,
        Action action,
        String method,
        String path,
        @Nullable Integer status) {
    private static final int LONGEST_PATH = 400;

    /** What a request asks to do to personal data. */
    public enum Action {
        READ,
        EXPORT,
        CHANGE,
        ERASE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Access of(Caller caller, Action action, ContainerRequestContext request, @Nullable Integer status) {
        String path = request.getUriInfo().getPath().replaceAll("\\p{Cntrl}", "?");
        return new Access(
                caller.user(),
                action,
                request.getMethod(),
                path.substring(0, Math.min(path.length(), LONGEST_PATH)),
                status);
    }
}
