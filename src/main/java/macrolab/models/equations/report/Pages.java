package macrolab.models.equations.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import macrolab.experiment.Measure;
import macrolab.experiment.Outcome;
import macrolab.experiment.Report;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.StandardPages;
import macrolab.language.contents.ModelFile;
import macrolab.language.contents.Symbol;
import macrolab.models.equations.economy.Point;
import macrolab.models.equations.solver.Cycles;
import macrolab.models.equations.solver.Dynamics;
import macrolab.models.equations.solver.Economy;
import macrolab.models.equations.solver.Solution;

/** Lays a file's exhibits out on pages. Each is made only when it is looked at, since a slider needs just one. */
public final class Pages {
    private static final int ON_A_PAGE = 4;

    private final ModelFile file;
    private final Display display;
    private final List<Solution> solutions;
    private final Cases<Cycles> cycles;
    private final ResponseFigures responses;
    private final PathFigures paths;

    public Pages(ModelFile file, Display display, List<Solution> solutions) {
        this.file = file;
        this.display = display;
        this.solutions = solutions;
        cycles = Cases.of(solutions, solution -> solution.economy().cycles());
        responses = new ResponseFigures(file, display, cycles);
        paths = new PathFigures(file, display, solutions);
    }

    public List<Page> all(List<Symbol> derived, List<Measure> measures, List<Outcome> outcomes) {
        Page numbers = Page.onDemand("Numbers", () -> numbers(derived, measures, outcomes));
        if (solutions.stream().allMatch(solution -> solution.longRun().isEmpty())) {
            return StandardPages.nothingToShow(solutions, numbers);
        }
        List<Page> pages = new ArrayList<>(leading());
        if (solutions.stream()
                .anyMatch(solution -> solution.economy().population().isPresent())) {
            pages.add(Page.ofFigures("Households", () -> new HouseholdFigures(display, solutions).panels()));
            IncidenceFigures incidence = new IncidenceFigures(file, display, solutions);
            if (incidence.any()) {
                pages.add(Page.ofFigures("Who gains", incidence::panels));
            }
        }
        if (!file.shocks().isEmpty() && solutions.get(0).longRun().isPresent()) {
            pages.add(Page.ofFigures("Draw", paths::drawing));
        }
        if (!display.phase().isEmpty()) {
            pages.add(Page.ofFigures("Phase", () -> List.of(new PhaseDiagram(file, display, solutions).panel())));
        }
        if (responses.any()) {
            pages.add(Page.onDemand("Moments", () -> new MomentTables(file, display, cycles).panels()));
            pages.add(Page.ofFigures("Simulation", this::simulation));
        }
        Cases<Dynamics> dynamics =
                Cases.of(solutions, solution -> solution.economy().dynamics());
        if (!dynamics.isEmpty()) {
            pages.add(Page.onDemand("Roots", () -> RootFigures.panels(dynamics.map(Dynamics::pencil))));
        }
        pages.add(numbers);
        return pages;
    }

    /** What is most telling comes first: many equilibria, then what a reform sets moving, then the responses. */
    private List<Page> leading() {
        List<Page> pages = new ArrayList<>();
        Cases<Economy> indeterminate = Cases.of(
                solutions,
                solution -> Optional.of(solution.economy())
                        .filter(economy -> !solution.solved()
                                && economy.dynamics()
                                        .filter(Dynamics::indeterminate)
                                        .isPresent()));
        if (!indeterminate.isEmpty()) {
            pages.add(Page.ofFigures(
                    "Many equilibria", () -> responses.manyEquilibria(indeterminate.last(), firstCharted())));
        }
        List<Page> ofPaths = paths.any() ? byVariable("Paths", paths::path) : List.of();
        List<Page> ofResponses = responses.any() ? byVariable("Responses", responses::responses) : List.of();
        pages.addAll(ofPaths);
        pages.addAll(ofResponses);
        if (pages.isEmpty()) {
            return List.of(Page.of(
                    "Overview",
                    solutions.stream().allMatch(Solution::solved)
                            ? Panel.empty(
                                    "Nothing moves yet",
                                    "The economy rests at its steady state. Add a reform and change a parameter, give a shock a standard deviation, or draw a path.")
                            : StandardPages.firstFailure("No responses", solutions)));
        }
        return pages;
    }

    private List<Page> byVariable(String title, IntFunction<Panel> panel) {
        List<Integer> charted = display.charted();
        List<Page> pages = new ArrayList<>();
        for (int first = 0; first < charted.size(); first += ON_A_PAGE) {
            List<Integer> variables = charted.subList(first, Math.min(first + ON_A_PAGE, charted.size()));
            pages.add(Page.ofFigures(
                    first == 0 ? title : title + " " + (pages.size() + 1),
                    () -> variables.stream().map(panel::apply).toList()));
        }
        return pages;
    }

    private List<Integer> firstCharted() {
        return display.charted().stream().limit(ON_A_PAGE).toList();
    }

    private List<Panel> simulation() {
        Cases<Map.Entry<Cycles, double[][]>> histories =
                responses.histories(solutions.get(solutions.size() - 1).inputs().seed());
        return firstCharted().stream()
                .map(variable -> responses.simulation(variable, histories))
                .toList();
    }

    private List<Panel> numbers(List<Symbol> derived, List<Measure> measures, List<Outcome> outcomes) {
        Table values = Report.valueTable(
                measures.stream()
                        .filter(measure -> responses.any() || !Results.isDeviation(measure))
                        .toList(),
                outcomes);
        String note =
                "In the file's own units" + (file.simulation().logs() ? "; standard deviations are of logs." : ".");
        Panel results = Panel.of(
                new Table(values.id(), "Steady state and standard deviations", note, values.header(), values.rows()));
        Cases<Point> points = Cases.of(solutions, Solution::longRun);
        if (derived.isEmpty() || points.isEmpty()) {
            return List.of(results);
        }
        Cases.Columns<Point> table =
                points.table("derived-parameters", "Derived parameters", "The file computes these from the others.");
        derived.forEach(symbol -> table.row(
                symbol.labelAndName(),
                5,
                point -> point.parameters()[file.parameters().indexOf(symbol)]));
        return List.of(results, table.panel());
    }
}
