package org.homerounds.roads.standins;

import java.util.Map;

/** What a stand-in replies. The body is written as JSON, unless it is a string. */
public record Answer(int status, Map<String, String> headers, Object body) {
    /** Hangs up without a word. */
    public static final Answer NONE = of(0, "");

    public static Answer of(int status, Object body) {
        return new Answer(status, Map.of(), body);
    }

    public static Answer ok(Object body) {
        return of(200, body);
    }

    public Answer with(String header, String value) {
        return new Answer(status, Map.of(header, value), body);
    }
}
