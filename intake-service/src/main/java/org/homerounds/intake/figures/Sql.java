package org.homerounds.intake.figures;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.homerounds.platform.problems.PassingFailure;

/**
 * Blocking transactions under row-level security, on the few JDBC connections. Counting and long sums thus never take
 * a connection that a phone or a planner is waiting for.
 */
@Singleton
class Sql {

    static final String EVERY_TENANT = "*";

    private static final int MOST_AT_ONCE = 32;

    /** Makes a value of the row in hand. */
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final DataSource connections;
    /** Transactions wait for a connection on worker threads, which phones need too. */
    private final Semaphore places = new Semaphore(MOST_AT_ONCE);

    Sql(DataSource connections) {
        this.connections = connections;
    }

    <T> T in(String tenant, Function<Transaction, T> work) {
        if (!places.tryAcquire()) {
            throw new PassingFailure(new RejectedExecutionException());
        }
        try (Connection connection = connections.getConnection()) {
            connection.setAutoCommit(false);
            try {
                Transaction transaction = new Transaction(connection);
                // The best plan for a day is a poor one for a year. A sum reads by its index, and takes one core.
                transaction.list("""
                        select set_config('homerounds.tenant', ?, true), set_config('statement_timeout', '60s', true),
                            set_config('plan_cache_mode', 'force_custom_plan', true), set_config('jit', 'off', true),
                            set_config('work_mem', '32MB', true), set_config('random_page_cost', '1.1', true),
                            set_config('max_parallel_workers_per_gather', '0', true)""", row -> true, List.of(tenant));
                T result = work.apply(transaction);
                connection.commit();
                return result;
            } catch (RuntimeException e) {
                connection.rollback();
                throw e;
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        } finally {
            places.release();
        }
    }

    <T> List<T> list(String tenant, String query, RowReader<T> reader, List<?> values) {
        return in(tenant, transaction -> transaction.list(query, reader, values));
    }

    /** Statements that commit together. */
    record Transaction(Connection connection) {

        <T> List<T> list(String query, RowReader<T> reader, List<?> values) {
            try (PreparedStatement statement = connection.prepareStatement(query)) {
                bind(statement, values);
                List<T> found = new ArrayList<>();
                try (ResultSet rows = statement.executeQuery()) {
                    while (rows.next()) {
                        found.add(reader.read(rows));
                    }
                }
                return found;
            } catch (SQLException e) {
                throw new IllegalStateException(e);
            }
        }

        /** Says how many rows it changed. */
        int change(String change, List<?> values) {
            return changeEach(change, List.of(values));
        }

        int changeEach(String change, List<? extends List<?>> rows) {
            try (PreparedStatement statement = connection.prepareStatement(change)) {
                for (List<?> values : rows) {
                    bind(statement, values);
                    statement.addBatch();
                }
                return IntStream.of(statement.executeBatch()).sum();
            } catch (SQLException e) {
                throw new IllegalStateException(e);
            }
        }

        private static void bind(PreparedStatement statement, List<?> values) throws SQLException {
            int place = 1;
            for (Object value : values) {
                statement.setObject(place++, value instanceof Instant time ? time.atOffset(ZoneOffset.UTC) : value);
            }
        }
    }
}
