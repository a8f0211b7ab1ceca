package org.homerounds.local;

import java.util.List;
import java.util.stream.Stream;

/** Java options for a small machine: heaps start small, and give back what they no longer need. */
final class Jvm {
    private Jvm() {}

    /** For a process that computes: it gets the optimising compiler. */
    static List<String> heavy(String mostHeap) {
        return List.of(
                ProcessTable.JAVA,
                "-XX:+UseSerialGC",
                "-Xms48m",
                "-Xmx" + mostHeap,
                "-XX:MaxHeapFreeRatio=50",
                "-XX:+ExitOnOutOfMemoryError",
                "-Djava.net.preferIPv4Stack=true");
    }

    /**
     * For a process that mostly waits: the quick compiler alone starts sooner and leaves the cores to the search. That
     * choice also cuts the room for compiled code to 48 MB, and Java can fail when it is full, so the usual size is named.
     */
    static List<String> light(String mostHeap) {
        return Stream.concat(
                        heavy(mostHeap).stream(),
                        Stream.of("-XX:TieredStopAtLevel=1", "-XX:ReservedCodeCacheSize=240m"))
                .toList();
    }
}
