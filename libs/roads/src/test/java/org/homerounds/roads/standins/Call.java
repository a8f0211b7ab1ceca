package org.homerounds.roads.standins;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.Headers;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;

/** A request that a stand-in received. What it lacks reads as empty. */
public record Call(String method, URI uri, Headers headers, JsonNode body, Duration time) {
    public String path() {
        return uri.getPath();
    }

    public String header(String name) {
        return Objects.toString(headers.getFirst(name), "");
    }

    public String query(String name) {
        return Arrays.stream(Objects.toString(uri.getRawQuery(), "").split("&"))
                .filter(pair -> pair.startsWith(name + "="))
                .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), StandardCharsets.UTF_8))
                .findFirst()
                .orElse("");
    }
}
