package org.homerounds.model.validation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.homerounds.model.day.Care;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Weight;
import org.homerounds.model.day.Weights;
import org.homerounds.model.day.WorkingTime;
import org.jspecify.annotations.Nullable;

/** The rules for single values. */
public final class ValueRules {
    private static final Pattern CODE = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]*");

    private final Faults faults;

    public ValueRules(Faults faults) {
        this.faults = faults;
    }

    public void id(String field, String id) {
        if (id.isBlank()) {
            faults.add(field, "must not be empty");
        }
        characters(field, id, Limits.ID_LENGTH);
    }

    /** An id that also stands in addresses. */
    public void code(String field, String id) {
        id(field, id);
        if (!CODE.matcher(id).matches()) {
            faults.add(field, "must start with a letter or digit, and hold only those, '.', '_' and '-'");
        }
    }

    public void ids(String field, List<String> ids) {
        for (int i = 0; i < ids.size(); i++) {
            id(field + "[" + i + "]", ids.get(i));
        }
    }

    public void text(String field, @Nullable String text) {
        characters(field, text, Limits.TEXT_LENGTH);
    }

    /** Its fields, each under {@code prefix}. No fault quotes a value. */
    public void care(String prefix, Care care) {
        characters(prefix + "service", care.service(), Limits.SERVICE_LENGTH);
        characters(prefix + "notes", care.notes(), Limits.NOTES_LENGTH);
        characters(prefix + "access", care.access(), Limits.ACCESS_LENGTH);
        characters(prefix + "phone", care.phone(), Limits.PHONE_LENGTH);
    }

    /** A centre's fields, each under {@code prefix}. */
    public void centre(String prefix, Centre centre) {
        code(prefix + "id", centre.id());
        text(prefix + "name", centre.name());
        location(prefix + "location", centre.location());
        range(prefix + "trafficFactor", centre.trafficFactor(), 0.5, 5);
        range(prefix + "parkingMinutes", centre.parkingMinutes(), 0, 60);
    }

    public void location(String field, Location location) {
        range(field + ".lat", location.lat(), -90, 90);
        range(field + ".lon", location.lon(), -180, 180);
    }

    public void range(String field, @Nullable Number value, double least, double most) {
        if (value != null && !(value.doubleValue() >= least && value.doubleValue() <= most)) {
            String allowed = least == most ? plain(least) : "from " + plain(least) + " to " + plain(most);
            faults.add(field, "is " + plain(value.doubleValue()) + " but must be " + allowed);
        }
    }

    public void owedBreak(String field, WorkingTime.OwedBreak owed) {
        range(field + ".afterHours", owed.afterHours(), 1, 24);
        range(field + ".minutes", owed.minutes(), 1, Limits.MINUTES);
    }

    public void weights(String field, Weights weights) {
        for (Weight weight : Weight.values()) {
            range(field + "." + weight, weights.of(weight), weight.least(), weight.most());
        }
    }

    public void notRefused(String field, List<String> preferred, List<String> refused) {
        Set<String> barred = Set.copyOf(refused);
        for (int i = 0; i < preferred.size(); i++) {
            if (barred.contains(preferred.get(i))) {
                faults.add(field + "[" + i + "]", "\"" + preferred.get(i) + "\" is among the refused caregivers too");
            }
        }
    }

    public void count(String field, int count, int most) {
        if (count > most) {
            faults.addAside(field, "holds " + count + " entries; the most is " + most);
        }
    }

    private void characters(String field, @Nullable String text, int most) {
        if (text == null) {
            return;
        }
        if (text.length() > most) {
            faults.add(field, "is " + text.length() + " characters long; the most is " + most);
        } else if (text.codePoints().anyMatch(ValueRules::isUnprintable)) {
            faults.add(field, "holds a control character or half of a Unicode pair");
        }
    }

    private static boolean isUnprintable(int point) {
        boolean layout = point == '\n' || point == '\r' || point == '\t';
        return (Character.isISOControl(point) && !layout) || Character.getType(point) == Character.SURROGATE;
    }

    private static String plain(double value) {
        return Math.abs(value) < 1e15
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }
}
