package org.homerounds.system.stack;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.homerounds.formats.json.Json;

/** An answer of the API. */
public record Reply(HttpResponse<byte[]> response) {
    public int status() {
        return response.statusCode();
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    public byte[] bytes() {
        return response.body();
    }

    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    public JsonNode json() {
        return Json.read(bytes(), JsonNode.class);
    }

    public Reply expect(int expected) {
        assertThat(status()).as("%s: %s", response.request(), text()).isEqualTo(expected);
        return this;
    }

    public List<String> faultyFields() {
        return expect(422).json().findValuesAsText("field");
    }

    /** One field of each item of a list. */
    public List<String> each(String field) {
        return json().get("items")
                .valueStream()
                .map(item -> item.path(field).asText())
                .toList();
    }
}
