package org.homerounds.platform.tenancy;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an account is in each of its centres. The claims {@code caregiver} ("west=c1, hill=c7") and {@code centres}
 * ("demo=planner") can name a centre within their values, so a realm needs no further mapper.
 *
 * @param centres those that the account belongs to
 * @param planned those of them that it plans
 * @param caregiverIds by centre
 * @param doubt what to set, if the claims can be read in two ways; then they give no post at all
 */
public record Posts(
        Set<String> centres,
        Set<String> planned,
        Map<String, String> caregiverIds,
        @Nullable String doubt) {
    /** Ends the value of {@code centres} that a centre's group of planners has. */
    public static final String PLANS = "=" + Roles.PLANNER;

    /**
     * @param caregiver empty if the token has no such claim
     */
    public static Posts of(Set<String> roles, Set<String> groups, String caregiver) {
        Set<String> centres = groups.stream().map(Posts::centreOf).collect(toUnmodifiableSet());
        boolean plans = roles.contains(Roles.PLANNER);
        boolean cares = roles.contains(Roles.CAREGIVER) && !caregiver.isEmpty();
        List<String> entries =
                Stream.of(caregiver.split(",")).map(String::strip).toList();
        boolean namesCentres =
                entries.stream().anyMatch(entry -> entry.contains("=") && centres.contains(sides(entry)[0]));
        if (!namesCentres) {
            if (cares && centres.size() > 1) {
                return doubtful(
                        centres, "Your account belongs to several centres, but its caregiver id names none of them.");
            }
            Map<String, String> ids =
                    cares && !centres.isEmpty() ? Map.of(centres.iterator().next(), caregiver) : Map.of();
            return new Posts(centres, plans ? centres : Set.of(), ids, null);
        }
        Map<String, String> ids = new HashMap<>();
        for (String entry : entries) {
            String[] sides = sides(entry);
            if (sides.length < 2 || sides[1].isEmpty() || ids.put(sides[0], sides[1]) != null) {
                return doubtful(centres, "Your account's caregiver ids cannot be read at \"" + entry + "\".");
            }
        }
        ids.keySet().retainAll(cares ? centres : Set.of());
        Set<String> planned = centres.stream()
                .filter(centre -> plans && groups.contains(centre + PLANS))
                .collect(toUnmodifiableSet());
        return new Posts(centres, planned, Map.copyOf(ids), null);
    }

    private static String centreOf(String group) {
        return group.endsWith(PLANS) ? group.substring(0, group.length() - PLANS.length()) : group;
    }

    private static String[] sides(String entry) {
        return entry.split("\\s*=\\s*", 2);
    }

    private static Posts doubtful(Set<String> centres, String fault) {
        String advice = " Ask your administrator to set the attribute \"caregiver\" to CENTRE=ID, once for each centre"
                + " where you give care, parted by commas, and to put you in the group \"planners\" of any that you plan.";
        return new Posts(centres, Set.of(), Map.of(), fault + advice);
    }
}
