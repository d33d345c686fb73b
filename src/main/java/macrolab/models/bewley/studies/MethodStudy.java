package macrolab.models.bewley.studies;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Progress;
import macrolab.experiment.Settings;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.exhibits.WealthAxis;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.NamedStudy;
import macrolab.models.bewley.economy.Economy;
import macrolab.models.bewley.report.DistributionFigures;
import macrolab.models.bewley.solver.Solution;
import macrolab.models.bewley.solver.SteadyState;
import macrolab.models.bewley.solver.households.EulerErrors;
import macrolab.models.bewley.solver.households.Method;
import macrolab.models.bewley.solver.households.Population;
import macrolab.models.bewley.solver.households.SolverOptions;
import macrolab.models.bewley.solver.households.StationaryHouseholds;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.sequence.AssetGrid;

/** Solves the baseline's households by each method, from scratch and at the same prices, and compares the results. */
public final class MethodStudy extends NamedStudy {
    private final BiFunction<Experiment.Case, Progress, Solution> quickly;

    /** The function gives a case's steady state by the endogenous grid, whatever its method. */
    public MethodStudy(BiFunction<Experiment.Case, Progress, Solution> quickly) {
        super(
                "methods",
                "Three methods",
                "Solves the baseline's households by each method, and compares their time and Euler errors.");
        this.quickly = quickly;
    }

    private record Lap(Method method, double seconds, Population households, EulerErrors errors) {}

    @Override
    public Findings run(Experiment experiment, Settings options, Progress progress, Consumer<Findings> partial) {

        Solution baseline = quickly.apply(experiment.baseline(), progress);
        if (!baseline.solved()) {
            return Findings.blockedBy(baseline);
        }
        SteadyState steady = baseline.longRun().orElseThrow();
        List<Lap> laps = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Method method : Method.values()) {
            progress.stage("Solving by: " + method.label(), (double) laps.size() / Method.values().length);
            try {
                Economy economy = steady.economy();
                AssetGrid grid = steady.computation()
                        .by(method)
                        .grid(economy, steady.grid().top());
                long start = System.nanoTime();
                Population households = new StationaryHouseholds(economy, progress)
                        .at(steady.accounts(), SolverOptions.full(grid, method));
                laps.add(new Lap(method, (System.nanoTime() - start) / 1e9, households, EulerErrors.of(households)));
                partial.accept(findings(steady, laps, warnings));
            } catch (NotConvergedException e) {
                warnings.add(method.label() + ": " + e.getMessage());
            }
        }
        return findings(steady, laps, warnings);
    }

    private Findings findings(SteadyState steady, List<Lap> laps, List<String> warnings) {
        String note =
                "The households and their distribution from scratch, at the equilibrium's prices. An Euler error of −4 is a"
                        + " mistake of one part in 10,000 of consumption; errors are taken between grid points.";
        Table.Builder table = Table.of("methods", "Time and accuracy", note)
                .columns(List.of("Seconds", "Mean Euler error, log10", "Largest, log10", "Assets held"));
        Map<String, Double> values = new LinkedHashMap<>();
        for (Lap lap : laps) {
            List<Table.Cell> cells = List.of(
                    Table.number(lap.seconds(), 3),
                    Table.number(Math.log10(lap.errors().mean()), 1),
                    Table.number(Math.log10(lap.errors().largest()), 1),
                    Table.number(lap.households().assets(), 4));
            table.row(Table.Level.ITEM, lap.method().label(), cells);
            String word = lap.method().option().word();
            values.put(word + ".seconds", lap.seconds());
            values.put(word + ".meanEulerError", lap.errors().mean());
            values.put(word + ".largestEulerError", lap.errors().largest());
            values.put(word + ".assets", lap.households().assets());
        }
        String summary = laps.stream()
                        .map(lap -> lap.method().label() + " takes " + Format.significant(lap.seconds(), 2)
                                + " s and errs by "
                                + Format.significant(100 * lap.errors().mean(), 1) + "%")
                        .collect(joining("; "))
                + " of consumption, on average.";
        Page page = Page.of(title(), figures(steady, laps), Panel.of(table.build()));
        Status status = warnings.isEmpty() ? Status.SOLVED : Status.NOT_CONVERGED;
        return new Findings(status, summary, warnings, values, List.of(page));
    }

    private static Panel figures(SteadyState steady, List<Lap> laps) {
        WealthAxis wealth = DistributionFigures.axis(Stream.of(steady));
        List<Integer> ranked = steady.economy().income().ranked();
        int e = ranked.get(ranked.size() - 1);
        List<LineFigure.Line> saving = new ArrayList<>();
        List<LineFigure.Line> errors = new ArrayList<>();
        for (Lap lap : laps) {
            Population households = lap.households();
            AssetGrid grid = households.grid();
            String name = lap.method().label();
            Ink ink = Ink.of(saving.size() + 1);
            saving.add(wealth.line(
                    name, ink, grid.levels(), i -> households.rules().saving()[e][i] - grid.level(i)));
            errors.add(
                    wealth.line(name, ink, grid.levels(), i -> Math.max(1e-12, EulerErrors.after(households, e, i))));
        }
        Axis error = Chart.logarithmic("Error", "share of consumption");
        Axis saved = Axis.of("Saving a′ − a", "goods");
        String halfway = "Halfway between grid points.";
        String onGrid = "Value iteration can choose only grid points.";
        LineFigure ofErrors = LineFigure.of(
                "methods-errors", "Euler errors at the highest income", halfway, wealth.axis(), error, errors);
        LineFigure ofSaving =
                LineFigure.of("methods-saving", "Saving at the highest income", onGrid, wealth.axis(), saved, saving);
        return Chart.either("At the highest income", "Euler errors", ofErrors, "Saving rules", ofSaving);
    }
}
