package org.homerounds.model.day;

import java.util.Locale;

/** A caregiver's gender, as far as patients' wishes go. */
public enum Gender {
    FEMALE,
    MALE,
    OTHER;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
