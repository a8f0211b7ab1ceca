import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.homerounds.engine.Options;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.Json;
import org.homerounds.formats.json.PlanJson;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Plans;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.verify.PlanVerifier;
import org.homerounds.model.work.Schedule;
import org.homerounds.model.work.Workload;
import org.homerounds.planning.Planner;
import org.homerounds.roads.StraightLine;
import org.homerounds.roads.Surveyor;
import org.homerounds.sheets.PlanWorkbook;

/** Reads a day, plans it, plans it again around the first plan, and writes the result. */
public class PlanADay {
    public static void main(String[] args) throws Exception {
        Day day = DayJson.read(Files.readAllBytes(Path.of(args[0])));
        Travel travel = day.travel() == null
                ? new Surveyor(new StraightLine()).measure(Sites.of(day))
                : Travel.given(day.travel(), Sites.of(day).modes());
        Options options = Options.forIterations(500).withSeed(1);

        Schedule schedule = new Planner(Workload.of(day), travel).plan(options);
        Plan first = PlanJson.read(Json.write(Plans.assemble(day, schedule, travel.source(), travel::length)));
        System.out.println("faults: " + PlanVerifier.faults(day, first, travel::length));

        Basis basis = new Basis(null, List.of(), List.of(), first.routes());
        Schedule again = new Planner(Workload.of(day, basis), travel).plan(options);
        Plan plan = Plans.assemble(day, basis, again, travel.source(), travel::length);
        System.out.println("broken rules: " + PlanVerifier.brokenRules(day, basis, plan, travel::length));

        Files.write(Path.of(args[1], "plan.json"), Json.writeIndented(plan));
        Files.write(Path.of(args[1], "plan.xlsx"), PlanWorkbook.write(day, plan, Locale.ENGLISH));
        System.out.println("visited: " + plan.totals().visited() + " of " + day.visits().size());
    }
}
