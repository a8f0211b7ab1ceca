package org.homerounds.local;

import picocli.CommandLine.Option;

/** Chooses the ports. */
final class PortOption {
    @Option(
            names = "--port",
            defaultValue = "${env:HOMEROUNDS_PORT:-8080}",
            description =
                    "The port of the page and API; the servers take those just above it (default: ${DEFAULT-VALUE}).")
    private int port;

    Ports ports() {
        if (port < 1 || port > 65_000) {
            throw new StackFailure("--port is " + port + " but must be from 1 to 65000.");
        }
        return new Ports(port);
    }
}
