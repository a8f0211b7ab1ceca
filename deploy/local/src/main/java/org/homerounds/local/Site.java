package org.homerounds.local;

/** All that the parts of one stack share while it starts. */
record Site(Folders folders, Ports ports, Secrets secrets, ProcessTable processes) {}
