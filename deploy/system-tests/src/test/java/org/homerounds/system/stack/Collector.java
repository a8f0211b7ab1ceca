package org.homerounds.system.stack;

import com.sun.net.httpserver.HttpServer;
import io.opentelemetry.proto.collector.trace.v1.ExportTraceServiceRequest;
import io.opentelemetry.proto.trace.v1.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;

/** An OpenTelemetry collector on loopback that keeps every span. */
public final class Collector {
    private static final Queue<Seen> SPANS = new ConcurrentLinkedQueue<>();
    private static final Set<Integer> PORTS = new HashSet<>();

    public record Seen(String service, String trace, Span span) {}

    private Collector() {}

    public static List<Seen> spans() {

        return List.copyOf(SPANS);
    }

    public static synchronized void listen(int port) {
        if (!PORTS.add(port)) {
            return;
        }
        try {
            HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", port), 0);
            server.createContext("/v1/traces", exchange -> {
                try (exchange) {
                    keep(ExportTraceServiceRequest.parseFrom(exchange.getRequestBody()));
                    exchange.sendResponseHeaders(200, -1);
                }
            });
            server.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void keep(ExportTraceServiceRequest request) {
        request.getResourceSpansList().forEach(source -> {
            String service = source.getResource().getAttributesList().stream()
                    .filter(attribute -> attribute.getKey().equals("service.name"))
                    .findFirst()
                    .orElseThrow()
                    .getValue()
                    .getStringValue();
            source.getScopeSpansList().stream()
                    .flatMap(scope -> scope.getSpansList().stream())
                    .forEach(span -> SPANS.add(new Seen(
                            service, HexFormat.of().formatHex(span.getTraceId().toByteArray()), span)));
        });
    }
}
