package org.homerounds.intake.plans;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.http.Page;
import org.homerounds.intake.http.Paging;
import org.homerounds.platform.tenancy.Caller;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.jspecify.annotations.Nullable;

/** All of a caller's centres on one date. */
@Path("/api/v1/board/{date}")
@RolesAllowed({Roles.ADMIN, Roles.PLANNER})
@Produces(MediaType.APPLICATION_JSON)
public class BoardResource {
    private final Board board;
    private final SearchOrders orders;
    private final CurrentCaller current;

    BoardResource(Board board, SearchOrders orders, CurrentCaller current) {
        this.board = board;
        this.orders = orders;
        this.current = current;
    }

    @GET
    public Page<Board.Line> readBoard(
            @PathParam("date") String date,
            @QueryParam("offset") @Nullable String offset,
            @QueryParam("limit") @Nullable String limit) {
        return Paging.of(offset, limit).cut(board.lines(current.get(), DayKey.dateOf(date)));
    }

    @POST
    @Path("/plans")
    public Response planAll(@PathParam("date") String date, byte[] body) {
        Caller caller = current.get();
        orders.check(body);
        return Response.accepted(Map.of("items", board.planAll(caller, DayKey.dateOf(date), body)))
                .build();
    }
}
