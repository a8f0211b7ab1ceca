package org.homerounds.local;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The loopback ports of one stack, counted up from the page's. */
record Ports(int web) {
    static final String LOOPBACK = "127.0.0.1";

    int intake() {
        return web + 1;
    }

    int matrix() {
        return web + 2;
    }

    int keycloak() {
        return web + 3;
    }

    int postgres() {
        return web + 4;
    }

    int kafka() {
        return web + 5;
    }

    int kafkaController() {
        return web + 6;
    }

    int solver(int worker) {
        return web + 9 + worker;
    }

    String address() {
        return "http://localhost:" + web;
    }

    /** Names every taken port at once, before anything starts. */
    static void requireFree(Map<Integer, String> users) {
        List<String> taken = new TreeMap<>(users)
                .entrySet().stream()
                        .filter(entry -> !isFree(entry.getKey()))
                        .map(entry -> "Port " + entry.getKey() + ", which " + entry.getValue() + " needs, is taken.")
                        .toList();
        if (!taken.isEmpty()) {
            throw new StackFailure(
                    String.join("\n", taken) + "\nStop what listens there, or move every port with --port.");
        }
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
