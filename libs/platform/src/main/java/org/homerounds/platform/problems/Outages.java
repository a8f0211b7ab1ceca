package org.homerounds.platform.problems;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.quarkus.oidc.OIDCException;
import io.quarkus.oidc.client.OidcClientException;
import io.vertx.core.VertxException;
import io.vertx.core.impl.NoStackTraceThrowable;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.common.errors.RetriableException;
import org.jboss.resteasy.reactive.ClientWebApplicationException;

/** Tells a server that is away, which waiting mends, from a fault of ours, which it does not. */
public final class Outages {
    /** PostgreSQL's classes for a lost connection, a rolled-back race, spent resources and a shutdown. */
    private static final Pattern PASSING_SQL_STATE = Pattern.compile("(08|40|53|57)...");

    private static final Pattern SQL_STATE_IN_MESSAGE = Pattern.compile("\\((08|40|53|57)[0-9A-Z]{3}\\)$");
    private static final int DEEPEST = 20;

    private Outages() {}

    public static boolean isOutage(Throwable failure) {
        return causes(failure).anyMatch(Outages::signalsOutage);
    }

    /** The kinds of the failure and its causes, without their messages, which may quote data. */
    public static String describe(Throwable failure) {
        return causes(failure).map(cause -> cause.getClass().getSimpleName()).collect(Collectors.joining(" < "));
    }

    /** The failure for a log: its kinds and the stack of its root cause. */
    public static Throwable withoutMessages(Throwable failure) {
        Throwable root = causes(failure).reduce((outer, inner) -> inner).orElse(failure);
        Throwable silent = new Throwable(describe(failure));
        silent.setStackTrace(root.getStackTrace());
        return silent;
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(DEEPEST);
    }

    private static boolean signalsOutage(Throwable cause) {
        if (cause instanceof ClientWebApplicationException reply) {
            int status = reply.getResponse().getStatus();
            return status == 401 || status == 429 || status > 500;
        }
        if (cause instanceof SQLException sql) {
            return PASSING_SQL_STATE.matcher(String.valueOf(sql.getSQLState())).matches();
        }
        return (cause instanceof IOException && !(cause instanceof JsonProcessingException))
                || cause instanceof TimeoutException
                || cause instanceof io.smallrye.mutiny.TimeoutException
                || cause instanceof RetriableException
                || cause instanceof OidcClientException
                || cause instanceof OIDCException
                || cause instanceof VertxException
                // How the database client tells of a closed pool or connection.
                || cause instanceof NoStackTraceThrowable
                || cause instanceof PassingFailure
                || SQL_STATE_IN_MESSAGE
                        .matcher(String.valueOf(cause.getMessage()))
                        .find();
    }
}
