package org.homerounds.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The system tests hold the services to docs/openapi.yaml; this holds the document to each release's. */
class RoutesTest {
    private static final YAMLMapper YAML = new YAMLMapper();
    private static final String SMALL_API = """
            openapi: 3.1.0
            info: {title: Small, version: '1'}
            paths:
              /rounds:
                put:
                  x-roles: [admin, planner]
                  parameters: [{name: date, in: query, schema: {type: string}}]
                  requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Wish'}}}}
                  responses:
                    '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/Round'}}}}
            components:
              schemas:
                Wish:
                  type: object
                  properties: {note: {type: string, maxLength: 50}, mode: {type: string, enum: [car, foot], x-open: true}}
                Round:
                  type: object
                  required: [stops]
                  properties: {stops: {type: integer}, name: {type: string}, state: {type: string, enum: [new, done]}}
            """;

    @ForEachRelease
    void aClientOfTheReleaseIsStillServed(Version release) throws IOException {
        assertThat(RouteBreaks.between(documentOf(release), documentOf(Version.TODAY)))
                .as("breaks of docs/openapi.yaml; see docs/upgrading.md")
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /rounds:                | /routes:                               | PUT /rounds is gone
            [admin, planner]        | [admin]                                | shuts out "planner"
            in: query               | in: query, required: true              | ChangedParameter
            name: date              | name: day                              | ChangedParameters
            {note:                  | {remark:                               | note is gone
            maxLength: 50           | maxLength: 40                          | note ChangedMaxLength
            [car, foot]             | [car]                                  | loses [foot]
            properties: {note:      | required: [note]\\n      properties: {note: | gains [note]
            "200"                   | "201"                                  | ChangedApiResponse
            {type: integer}         | {type: string}                         | stops ChangedSchema
            name: {type: string}    | title: {type: string}                  | name is gone
            required: [stops]       | required: []                           | loses [stops]
            [new, done]             | [new, done, lost]                      | gains [lost]
            """)
    void aBreakIsNamed(String before, String after, String named) throws IOException {
        assertThat(breaksOf(before, after)).anyMatch(line -> line.contains(named));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [admin, planner]  | [admin, planner, caregiver]
            {note:            | {phone: {type: string}, note:
            {stops:           | {partner: {type: string}, stops:
            [car, foot]       | [car, foot, bicycle]
            [new, done]       | [new, done, lost], x-open: true
            paths:            | paths:\\n  /weeks: {get: {responses: {"200": {description: OK}}}}
            """)
    void anAdditionPasses(String before, String after) throws IOException {
        assertThat(breaksOf(before, after)).isEmpty();
    }

    private static List<String> breaksOf(String before, String after) throws IOException {
        String released = SMALL_API.replace('\'', '"');
        assertThat(released).containsOnlyOnce(before);
        return RouteBreaks.between((ObjectNode) YAML.readTree(released), (ObjectNode)
                YAML.readTree(released.replace(before, after.translateEscapes())));
    }

    private static ObjectNode documentOf(Version version) throws IOException {
        return (ObjectNode) YAML.readTree(version.file("docs/openapi.yaml").toFile());
    }
}
