package org.homerounds.storage;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;

/** Stops a service from starting under a database role that row-level security does not bind. */
@Singleton
public class RoleCheck {
    void check(@Observes @Priority(2) StartupEvent event, DataSource source) throws SQLException {
        try (Connection connection = source.getConnection();
                Statement sql = connection.createStatement();
                ResultSet unbound = sql.executeQuery(
                        "select rolname from pg_roles where (rolsuper or rolbypassrls) and pg_has_role(oid, 'member')")) {
            if (unbound.next()) {
                throw new IllegalStateException("HOMEROUNDS_DATABASE_USER can bypass row-level security, as "
                        + unbound.getString(1) + ". Give the service a role with neither SUPERUSER nor BYPASSRLS.");
            }
        }
    }
}
