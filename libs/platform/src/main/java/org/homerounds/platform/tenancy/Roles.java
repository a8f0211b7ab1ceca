package org.homerounds.platform.tenancy;

/** The roles that a token's {@code roles} claim may hold. */
public final class Roles {
    /** Everything in one tenant. */
    public static final String ADMIN = "admin";
    /** The centres that {@link Posts} gives. */
    public static final String PLANNER = "planner";
    /** A records system: with {@link #PLANNER}, which the realm includes in it, every centre of its tenant. */
    public static final String RECORDS = "records";

    /** Their own rounds, under the id that {@link Posts} gives for each centre. */
    public static final String CAREGIVER = "caregiver";
    /** One of our own services, which works for every tenant, on internal routes alone. */
    public static final String SERVICE = "service";

    private Roles() {}
}
