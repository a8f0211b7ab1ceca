package org.homerounds.intake.figures;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The figures of one centre, date, caregiver, service, vehicle or patient.
 *
 * @param centre of one that belongs to a centre
 * @param id empty for the visits that have no caregiver, or no service
 * @param figures by name; a sum that is 0 is left out
 */
record Line(@Nullable String centre, String id, @Nullable String name, Map<String, Long> figures) {

    static final String CONTRACT = "contractSeconds";
    static final String FACES = "faces";
    static final String REPORTED_FACES = "reportedFaces";
    static final String DRIFT = "driftSeconds";
    static final String REPORTED_DRIFT = "reportedDriftSeconds";

    /** Of every figure that a line can have. */
    static final Map<String, Basis> BASES = bases();

    private static Map<String, Basis> bases() {
        Map<String, Basis> bases = new LinkedHashMap<>();
        Measure.ALL.forEach(measure -> bases.put(measure.toString(), measure.basis));
        bases.put(CONTRACT, Basis.PLANNED);
        bases.put(FACES, Basis.BOTH);
        bases.put(REPORTED_FACES, Basis.REPORTED);
        bases.put(DRIFT, Basis.BOTH);
        bases.put(REPORTED_DRIFT, Basis.REPORTED);
        return Collections.unmodifiableMap(bases);
    }
}
