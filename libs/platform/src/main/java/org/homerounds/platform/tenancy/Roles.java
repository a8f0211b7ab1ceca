package org.homerounds.platform.tenancy;

/** The roles that a token's {@code roles} claim may hold. */
public final class Roles {
    /** Everything in one tenant. */
    public static final String ADMIN = "admin";
    /** The centres that the token's {@code centres} claim names. */
    public static final String PLANNER = "planner";
    /** A records system: with {@link #PLANNER}, which the realm includes in it, every centre of its tenant. */
    public static final String RECORDS = "records";

    /** The rounds of the caregiver that the token's {@code caregiver} claim names. */
    public static final String CAREGIVER = "caregiver";
    /** One of our own services, which works for every tenant, on internal routes alone. */
    public static final String SERVICE = "service";

    private Roles() {}
}
