package org.homerounds.intake.fhir;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.context.PerformanceOptionsEnum;
import ca.uhn.fhir.parser.StrictErrorHandler;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import org.hl7.fhir.r4.model.Resource;

/** Reads and writes resources. HAPI is loaded at the first use, so a service that gets no FHIR pays nothing for it. */
final class FhirJson {

    static final String MEDIA_TYPE = "application/fhir+json";

    private static final FhirContext R4 = FhirContext.forR4();

    static {
        R4.setPerformanceOptions(PerformanceOptionsEnum.DEFERRED_MODEL_SCANNING);
        // The lenient one would pass over a misspelt element, and quote it in the log.
        R4.setParserErrorHandler(new StrictErrorHandler());
        R4.getParserOptions().setAutoContainReferenceTargetsWithNoId(false);
    }

    private FhirJson() {}

    static Resource read(JsonNode json) {
        return (Resource) R4.newJsonParser().parseResource(json.toString());
    }

    static byte[] write(Resource resource) {
        return R4.newJsonParser().encodeResourceToString(resource).getBytes(StandardCharsets.UTF_8);
    }

    static Response answer(int status, Resource resource) {
        return Response.status(status)
                .type(MEDIA_TYPE + ";charset=utf-8")
                .entity(write(resource))
                .build();
    }
}
