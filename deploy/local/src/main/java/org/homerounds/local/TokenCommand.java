package org.homerounds.local;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Signs in as a demo account. */
@Command(name = "token", description = "Print an access token of a demo account. It lasts an hour.")
final class TokenCommand implements Callable<Integer> {
    @Parameters(paramLabel = "USER", description = "north-admin, north-planner, north-caregiver or south-admin.")
    private String account;

    @Mixin
    private PortOption port;

    @Override
    public Integer call() throws InterruptedException {
        if (!Keycloak.DEMO_ACCOUNTS.contains(account)) {
            throw new StackFailure("There is no demo account \"" + account + "\". They are "
                    + String.join(", ", Keycloak.DEMO_ACCOUNTS) + ".");
        }
        System.out.println(Keycloak.token(port.ports(), account));
        return 0;
    }
}
