package org.homerounds.roads;

import org.homerounds.model.travel.TravelMode;

/**
 * Travel could not be measured. The message is fit for a planner and for a log: it holds no coordinate, address or key.
 * For the same reason it has no cause, since other libraries put all three in theirs.
 */
public class TravelException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What went wrong, which decides who can mend it. */
    public enum Kind {
        /** The provider is down, busy or out of reach. */
        UNAVAILABLE,
        /** The key is good, but its allowance is used up, or the day would exceed the operator's cap. */
        QUOTA_SPENT,
        /** The provider does not accept the key. */
        KEY_REFUSED,
        /** The provider refuses the request, or answers in a way that makes no sense. */
        REJECTED,
        /** The provider does not know this way of getting about. */
        UNSUPPORTED_MODE,
        /** The operator's settings or road file cannot be used. */
        CONFIGURATION,
        /** The centre is not on the roads. */
        BAD_CENTRE
    }

    private final Kind kind;

    public TravelException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public static TravelException unsupported(String source, TravelMode mode) {
        return new TravelException(
                Kind.UNSUPPORTED_MODE,
                source + " has no travel by " + mode + ". Change the vehicle, or ask your operator for a fallback.");
    }

    public Kind kind() {
        return kind;
    }

    /** Whether trying again in a little while may help. A spent quota takes up to a day, so it does not count. */
    public boolean isPassing() {
        return kind == Kind.UNAVAILABLE;
    }
}
