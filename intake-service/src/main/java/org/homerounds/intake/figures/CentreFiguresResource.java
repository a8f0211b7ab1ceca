package org.homerounds.intake.figures;

import jakarta.ws.rs.Path;

/** One centre's figures. The audit trail keeps the path, and so tells whose were read. */
@Path("/api/v1/centres/{centre}/figures")
public class CentreFiguresResource extends FigureRoutes {

    CentreFiguresResource(Enquiries enquiries, Figures figures, Outcomes outcomes) {
        super(enquiries, figures, outcomes);
    }
}
