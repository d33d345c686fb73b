package macrolab.models.banking.report;

import static java.util.Objects.requireNonNull;
import static macrolab.experiment.exhibits.LineFigure.Style.LINE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.Paths;
import macrolab.models.banking.solver.longrun.Aggregate;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.models.banking.solver.transition.Cycles;
import macrolab.models.banking.solver.transition.ExpectedPath;
import macrolab.models.banking.solver.transition.Histories;
import macrolab.models.banking.solver.transition.ImpulseResponse;
import macrolab.models.banking.solver.transition.SpendingCheck;
import macrolab.numerics.WeightedSample;

/** Business cycles under each policy. */
record CycleFigures(LongRun reference, Cases<Cycles> cycles, Cases<SpendingCheck> tests) {
    private static final String NOT_YET = "Simulations follow once an equilibrium is found.";
    private static final Numbers YEARS = PathFigures.years(Histories.SHOWN);

    CycleFigures {
        tests = tests.where(test -> test.value().trials().size() > 1);
    }

    List<Panel> panels() {
        String simulated = "Simulated path";
        return List.of(
                cycles.panel(
                        simulated,
                        NOT_YET,
                        () -> Chart.views(simulated, Histories.FOLLOWED, Aggregate::label, this::samplePath)),
                cycles.panel("Fan of paths", NOT_YET, this::fans),
                responses(),
                tests.panel(
                        "Equilibrium test", "No economy with aggregate shocks got as far as the test.", this::test));
    }

    private LineFigure samplePath(Aggregate aggregate) {
        Histories histories = cycles.first().histories();
        String note = "One history, with the same draws for every policy.";
        return Chart.of("simulated-" + aggregate.key(), "Simulated path: " + aggregate.inSentence(), note)
                .axes(PathFigures.YEARS, Axis.of(aggregate.label(), aggregate.unit()))
                .lines(cycles.map(each -> each.histories().first())
                        .lines(LINE, YEARS, history -> inUnits(aggregate, t -> history.at(aggregate, t))))
                .withShading(recessions(histories.longRun(), histories.first()::z, Histories.SHOWN));
    }

    /** One policy at a time, since fans that overlap cannot be read. */
    private Panel fans() {
        List<Panel.View> views = new ArrayList<>();
        for (Aggregate aggregate : Histories.FOLLOWED) {
            String label = (aggregate == Aggregate.G ? "g" : aggregate.label()) + ", ";
            views.addAll(cycles.each(drawn -> new Panel.View(label + drawn.name(), fan(aggregate, drawn))));
        }
        return new Panel("Fan of paths", views);
    }

    private LineFigure fan(Aggregate aggregate, Drawn<Cycles> drawn) {
        Histories histories = drawn.value().histories();
        List<WeightedSample> byDate = IntStream.range(0, Histories.SHOWN)
                .mapToObj(t -> histories.across(aggregate, t))
                .toList();
        IntFunction<Numbers> at =
                percent -> inUnits(aggregate, t -> byDate.get(t).quantile(percent / 100.0));
        IntFunction<LineFigure.Band> band = tail -> new LineFigure.Band(
                "Percentiles " + tail + " to " + (100 - tail),
                drawn.ink(),
                YEARS,
                at.apply(tail),
                at.apply(100 - tail));
        String id = "fan-" + aggregate.key() + "-case" + drawn.ink().colour();
        String note = "The expected path, and where the simulated histories lie at each date.";
        return Chart.of(id, "Fan of paths: " + aggregate.inSentence() + ", " + drawn.name(), note)
                .axes(PathFigures.YEARS, Axis.of(aggregate.label(), aggregate.unit()))
                .lines(List.of(drawn.line(LINE, YEARS, inUnits(aggregate, histories.expected(aggregate)::get))))
                .withBands(IntStream.of(1, 10, 25).mapToObj(band).toList());
    }

    private Panel responses() {
        String title = "Impulse response";
        List<Panel.View> views = new ArrayList<>();
        for (ImpulseResponse shock : cycles.values()
                .limit(1)
                .flatMap(first -> first.responses().stream())
                .toList()) {
            String move = "z = " + (shock.from() + 1) + " to " + (shock.to() + 1);
            Cases<ImpulseResponse> same = new Cases<>(cycles.several(drawn -> drawn.value().responses().stream()
                    .filter(response -> response.from() == shock.from() && response.to() == shock.to())
                    .map(response -> drawn.map(any -> response))
                    .toList()));
            for (Aggregate aggregate : Histories.FOLLOWED) {
                String id = "response-" + aggregate.key() + "-z" + (shock.from() + 1) + "-z" + (shock.to() + 1);
                String note = "The expected path after the move, less the path without it.";
                LineFigure figure = Chart.of(
                                id, "Response of " + aggregate.inSentence() + " to a move from " + move, note)
                        .axes(
                                Axis.of("Time since the move", "years"),
                                Chart.fromZero(aggregate.label(), "% of its mean"))
                        .lines(same.lines(
                                LINE,
                                YEARS,
                                response -> requireNonNull(response.percent().get(aggregate))));
                views.add(new Panel.View(aggregate.label() + ", " + move, figure));
            }
        }
        return views.isEmpty()
                ? Panel.empty(title, "Responses follow once an equilibrium is found, for moves to a neighbouring z.")
                : new Panel(title, views);
    }

    private Panel test() {
        double unit = Aggregate.G.toUnit(reference);
        Drawn<SpendingCheck> closest = Collections.min(
                tests.all(),
                Comparator.comparingDouble(test -> test.value().worst().lowest()));
        SpendingCheck.Trial worst = closest.value().worst();
        Numbers years =
                PathFigures.years(Math.min(worst.g().size(), Math.max(ExpectedPath.SHOWN, worst.lowestAt() + 1)));
        Cases<Numbers> paths = tests.where(
                        test -> test.value().trial(worst.name()).isPresent())
                .map(test -> test.trial(worst.name()).orElseThrow().g());
        String note = "Lowest g: " + Format.fixed(unit * worst.lowest(), 1) + " (" + closest.name() + "), along "
                + worst.name() + ".";
        LineFigure figure = Chart.of("equilibrium-test", "Equilibrium test: the path with the lowest g", note)
                .axes(PathFigures.YEARS, Chart.fromZero("g", Aggregate.G.unit()))
                .lines(paths.lines(LINE, years, g -> Paths.held(g, g.size(), amount -> unit * amount)))
                .withShading(recessions(
                        closest.value().longRun(), worst.z()::get, worst.z().size()));
        Cases.Columns<SpendingCheck> table = tests.table(
                "equilibrium-test-paths",
                "Equilibrium test: lowest g on each path",
                "Percent of baseline GNP. An equilibrium needs g of at least 0 on every path.");
        for (SpendingCheck.Trial trial : closest.value().trials()) {
            String name = trial.name();
            table.row(
                    name.startsWith("z") ? name : Format.capitalised(name),
                    2,
                    test -> test.trial(name).map(same -> unit * same.lowest()).orElse(Double.NaN));
        }
        return Chart.either(
                "Equilibrium test",
                "Worst path",
                figure,
                "All paths",
                table.table().build());
    }

    private Numbers inUnits(Aggregate aggregate, IntToDoubleFunction amount) {
        double unit = aggregate.toUnit(reference);
        return Numbers.tabulate(Histories.SHOWN, t -> unit * amount.applyAsDouble(t));
    }

    /** The spells in aggregate states whose mean GNP is below the overall mean. */
    private static List<LineFigure.Span> recessions(LongRun longRun, IntUnaryOperator z, int periods) {
        double[] chance = longRun.aggregateShares();
        double[] gnp = IntStream.range(0, chance.length)
                .mapToDouble(state ->
                        longRun.crossSection().total(d -> d.budget().z() == state ? d.gnp() : 0) / chance[state])
                .toArray();
        return PathFigures.spells("Recession", periods, t -> gnp[z.applyAsInt(t)] < longRun.gnp() * (1 - 1e-6));
    }
}
