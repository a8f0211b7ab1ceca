package org.homerounds.intake.audit;

import java.util.regex.Pattern;
import org.homerounds.platform.audit.Access.Action;

/** What a request asks for, whatever its answer. A route is known by its operationId, which is its method's name. */
final class Actions {
    private static final Pattern GIVES_A_FILE = Pattern.compile("(export|download).*");
    /** These take a body but store nothing. */
    private static final Pattern STORES_NOTHING = Pattern.compile("(preview|check|offer).*|importDay|geocode");

    private Actions() {}

    static Action of(String method, String operation) {
        if (method.equals("GET") || method.equals("HEAD")) {
            return GIVES_A_FILE.matcher(operation).matches() ? Action.EXPORT : Action.READ;
        }
        if (STORES_NOTHING.matcher(operation).matches()) {
            return Action.READ;
        }
        return operation.startsWith("erase") ? Action.ERASE : Action.CHANGE;
    }
}
