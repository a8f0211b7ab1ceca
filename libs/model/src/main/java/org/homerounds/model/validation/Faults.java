package org.homerounds.model.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Collects faults from a reader and then from the validator. A reader puts a stand-in where it cannot read a value and
 * goes on, so this keeps out the faults that would only follow from a stand-in.
 */
public final class Faults {
    private final List<Fault> found = new ArrayList<>();
    private final Set<String> faulty = new HashSet<>();
    private final Set<String> holdingFaults = new HashSet<>();

    /** Records a fault, unless the field or one around it is already known to be faulty. */
    public void add(String field, String message) {
        List<String> path = pathTo(field);
        if (path.stream().noneMatch(faulty::contains)) {
            found.add(new Fault(field, message));
            faulty.add(field);
            holdingFaults.addAll(path);
        }
    }

    /** Records a fault that leaves the values around it fit to check, such as an unknown field. */
    public void addAside(String field, String message) {
        found.add(new Fault(field, message));
    }

    /** Whether a field, with all that it holds, can be trusted. */
    public boolean isSound(String field) {
        return !holdingFaults.contains(field) && pathTo(field).stream().noneMatch(faulty::contains);
    }

    public List<Fault> all() {
        return List.copyOf(found);
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new InvalidInputException(found);
        }
    }

    private static List<String> pathTo(String field) {
        List<String> path = new ArrayList<>();
        for (int i = 0; i < field.length(); i++) {
            if (field.charAt(i) == '.' || field.charAt(i) == '[') {
                path.add(field.substring(0, i));
            }
        }
        path.add(field);
        return path;
    }
}
