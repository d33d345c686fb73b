package macrolab.models.equations.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Notice;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.Paths;
import macrolab.language.contents.ModelFile;
import macrolab.models.equations.economy.ShockCovariance;
import macrolab.models.equations.solver.Cycles;
import macrolab.models.equations.solver.Dynamics;
import macrolab.models.equations.solver.Economy;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.perturbation.ManyEquilibria;

/** Responses to shocks and simulated histories, to first order; and several responses where there are many equilibria. */
final class ResponseFigures {
    private static final int SIMULATED_PERIODS = 200;
    private static final int PERIODS_OF_MANY = 20;
    private static final double[] SUNSPOTS = {-1, -0.5, 0, 0.5, 1};

    private final ModelFile file;
    private final Display display;
    private final Cases<Cycles> cases;
    private final List<Integer> shocks;
    private final boolean kinked;

    ResponseFigures(ModelFile file, Display display, Cases<Cycles> cases) {
        this.file = file;
        this.display = display;
        this.cases = cases;
        shocks = cases.values()
                .flatMap(cycles -> cycles.shocks().stream())
                .distinct()
                .sorted()
                .toList();
        kinked = file.equations().stream()
                .anyMatch(equation -> equation.residual().kinked());
    }

    boolean any() {
        return !shocks.isEmpty();
    }

    /** A view for each shock. */
    Panel responses(int variable) {
        return Chart.views(
                display.label(variable),
                shocks,
                shock -> Display.label(file.shocks().get(shock)),
                shock -> response(shock, variable));
    }

    private Exhibit response(int shock, int variable) {
        String cause = Display.phrase(file.shocks().get(shock));
        String title = display.label(variable) + ": response to " + cause;
        Cases<Cycles> struck = cases.where(drawn -> drawn.value().shocks().contains(shock));
        if (struck.values().noneMatch(cycles -> cycles.responds(shock, variable))) {
            return new Notice(title, display.label(variable) + " does not respond to " + cause + ".");
        }
        String note = "One standard deviation, to first order." + (kinked ? " Only a drawn path meets bounds." : "");
        return Chart.of("response-" + display.shockId(shock) + "-" + display.id(variable), title, note)
                .axes(display.time(" after the shock"), fromSteadyState(variable))
                .lines(struck.paths(
                        LineFigure.Style.LINE,
                        cycles -> change(variable, cycles).of(cycles.response(shock, variable))));
    }

    /** @param histories each case's simulation, by variable and period */
    Panel simulation(int variable, Cases<Map.Entry<Cycles, double[][]>> histories) {
        return Panel.of(Chart.of(
                        "simulation-" + display.id(variable),
                        display.label(variable),
                        "Every case meets the same random shocks.")
                .axes(display.time(""), fromSteadyState(variable))
                .lines(histories.paths(
                        LineFigure.Style.LINE,
                        history -> change(variable, history.getKey()).of(history.getValue()[variable]))));
    }

    Cases<Map.Entry<Cycles, double[][]>> histories(long seed) {
        return cases.map(cycles -> Map.entry(cycles, cycles.simulate(seed, SIMULATED_PERIODS)));
    }

    /** Some of the stable responses to the first shock, which differ by a sunspot as large as the response itself. */
    List<Panel> manyEquilibria(Drawn<Economy> drawn, List<Integer> variables) {
        Dynamics dynamics = drawn.value().dynamics().orElseThrow();
        ShockCovariance covariance = drawn.value().replay().orElseThrow().covariance();
        Optional<Integer> shock = covariance.active().stream().findFirst();
        double[] impulse =
                Vectors.tabulate(file.shocks().size(), k -> shock.equals(Optional.of(k)) ? covariance.deviation(k) : 0);
        ManyEquilibria many = dynamics.equilibria(impulse, PERIODS_OF_MANY);
        double response = Vectors.length(Tables.flat(many.response()));
        double size = (response > 0 ? response : 0.01) / Vectors.length(Tables.flat(many.sunspot()));
        String note = drawn.name() + ": each line solves the equations"
                + shock.map(k -> " after " + Display.phrase(file.shocks().get(k)))
                        .orElse(" with no shock") + ". They differ only in what people come to believe.";
        return variables.stream()
                .map(variable -> {
                    Display.Measuring units =
                            display.change(variable, dynamics.steady().variables()[variable]);
                    List<LineFigure.Line> lines = IntStream.range(0, SUNSPOTS.length)
                            .mapToObj(k -> LineFigure.Line.of(
                                    Integer.toString(k + 1),
                                    new Ink(drawn.ink().colour(), k + 1, false),
                                    Paths.counting(PERIODS_OF_MANY),
                                    units.of(Vectors.plus(
                                            many.response()[variable], size * SUNSPOTS[k], many.sunspot()[variable]))))
                            .toList();
                    return Panel.of(Chart.of(
                                    "equilibria-" + display.id(variable),
                                    display.label(variable) + " in five of the equilibria",
                                    note)
                            .axes(display.time(" after the shock"), Axis.of("From the steady state", units.unit()))
                            .lines(lines));
                })
                .toList();
    }

    private Display.Measuring change(int variable, Cycles cycles) {
        return display.change(variable, cycles.steady().variables()[variable]);
    }

    private Axis fromSteadyState(int variable) {
        return Chart.fromZero(
                "From the steady state", change(variable, cases.first()).unit());
    }
}
