package macrolab.models.banking;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.numerics.WeightedSample;

/** Business cycles under each policy. */
final class CycleFigures {
    private static final String NOT_YET = "Simulations follow once an equilibrium is found.";

    private final LongRun reference;
    private final List<Drawn<Cycles>> cycles;
    private final List<Drawn<EquilibriumTest>> tests;

    CycleFigures(LongRun reference, List<Drawn<Cycles>> cycles, List<Drawn<EquilibriumTest>> tests) {
        this.reference = reference;
        this.cycles = cycles;
        this.tests =
                tests.stream().filter(test -> test.value().trials().size() > 1).toList();
    }

    Page page() {
        return Page.of("Cycles", samplePaths(), fans(), responses(), equilibriumTest());
    }

    private Panel samplePaths() {
        String title = "Simulated path";
        if (cycles.isEmpty()) {
            return Panel.empty(title, NOT_YET);
        }
        return new Panel(
                title,
                Histories.FOLLOWED.stream()
                        .map(aggregate -> new Panel.View(aggregate.label(), samplePath(aggregate)))
                        .toList());
    }

    private LineFigure samplePath(Aggregate aggregate) {
        List<LineFigure.Line> lines = cycles.stream()
                .map(drawn -> drawn.line(
                        LineFigure.Style.LINE,
                        PathFigures.years(Histories.SHOWN),
                        inUnits(
                                aggregate,
                                t -> drawn.value().histories().first().at(aggregate, t))))
                .toList();
        Histories histories = cycles.get(0).value().histories();
        return LineFigure.of(
                        "simulated-" + aggregate.key(),
                        "Simulated path: " + aggregate.inSentence(),
                        "One history, with the same draws for every policy.",
                        PathFigures.YEARS,
                        Axis.of(aggregate.label(), aggregate.unit()),
                        lines)
                .withShading(recessions(histories.longRun(), histories.first()::z, Histories.SHOWN));
    }

    /** One policy at a time, since fans that overlap cannot be read. */
    private Panel fans() {
        String title = "Fan of paths";
        if (cycles.isEmpty()) {
            return Panel.empty(title, NOT_YET);
        }
        return new Panel(
                title,
                Histories.FOLLOWED.stream()
                        .flatMap(aggregate -> cycles.stream()
                                .map(drawn -> new Panel.View(
                                        (aggregate == Aggregate.G ? "g" : aggregate.label()) + ", " + drawn.name(),
                                        fan(aggregate, drawn))))
                        .toList());
    }

    private LineFigure fan(Aggregate aggregate, Drawn<Cycles> drawn) {
        Numbers years = PathFigures.years(Histories.SHOWN);
        Histories histories = drawn.value().histories();
        List<WeightedSample> byDate = IntStream.range(0, Histories.SHOWN)
                .mapToObj(t -> histories.across(aggregate, t))
                .toList();
        IntFunction<Numbers> percentile =
                p -> inUnits(aggregate, t -> byDate.get(t).quantile(p / 100.0));
        List<LineFigure.Band> bands = Stream.of(1, 10, 25)
                .map(tail -> new LineFigure.Band(
                        "Percentiles " + tail + " to " + (100 - tail),
                        drawn.ink(),
                        years,
                        percentile.apply(tail),
                        percentile.apply(100 - tail)))
                .toList();
        return LineFigure.of(
                        "fan-" + aggregate.key() + "-case" + drawn.ink().colour(),
                        "Fan of paths: " + aggregate.inSentence() + ", " + drawn.name(),
                        "The expected path, and where the simulated histories lie at each date.",
                        PathFigures.YEARS,
                        Axis.of(aggregate.label(), aggregate.unit()),
                        List.of(drawn.line(
                                LineFigure.Style.LINE, years, inUnits(aggregate, histories.expected(aggregate)::get))))
                .withBands(bands);
    }

    private Panel responses() {
        String title = "Impulse response";
        List<Panel.View> views = new ArrayList<>();
        for (ImpulseResponse shock : cycles.isEmpty()
                ? List.<ImpulseResponse>of()
                : cycles.get(0).value().responses()) {
            String move = "z = " + (shock.from() + 1) + " to " + (shock.to() + 1);
            for (Aggregate aggregate : Histories.FOLLOWED) {
                List<LineFigure.Line> lines = cycles.stream()
                        .flatMap(drawn -> drawn.value().responses().stream()
                                .filter(response -> response.from() == shock.from() && response.to() == shock.to())
                                .map(response ->
                                        requireNonNull(response.percent().get(aggregate)))
                                .map(path -> drawn.line(LineFigure.Style.LINE, PathFigures.years(path.size()), path)))
                        .toList();
                views.add(new Panel.View(
                        aggregate.label() + ", " + move,
                        LineFigure.of(
                                "response-" + aggregate.key() + "-z" + (shock.from() + 1) + "-z" + (shock.to() + 1),
                                "Response of " + aggregate.inSentence() + " to a move from " + move,
                                "The expected path after the move, less the path without it.",
                                Axis.of("Time since the move", "years"),
                                Axis.of(aggregate.label(), "% of its mean").scaled(Axis.Scale.FROM_ZERO),
                                lines)));
            }
        }
        return views.isEmpty()
                ? Panel.empty(title, "Responses follow once an equilibrium is found, for moves to a neighbouring z.")
                : new Panel(title, views);
    }

    private Panel equilibriumTest() {
        String title = "Equilibrium test";
        if (tests.isEmpty()) {
            return Panel.empty(title, "No economy with aggregate shocks got as far as the test.");
        }
        double unit = Aggregate.G.toUnit(reference);
        Drawn<EquilibriumTest> closest = Collections.min(
                tests, Comparator.comparingDouble(test -> test.value().worst().lowest()));
        EquilibriumTest.Trial worst = closest.value().worst();
        int periods = Math.min(worst.g().size(), Math.max(ExpectedPath.SHOWN, worst.lowestAt() + 1));
        List<LineFigure.Line> lines = tests.stream()
                .flatMap(drawn -> drawn.value().trial(worst.name()).stream()
                        .map(trial -> Numbers.tabulate(
                                Math.min(periods, trial.g().size()),
                                t -> unit * trial.g().get(t)))
                        .map(g -> drawn.line(LineFigure.Style.LINE, PathFigures.years(g.size()), g)))
                .toList();
        LineFigure figure = LineFigure.of(
                        "equilibrium-test",
                        "Equilibrium test: the path with the lowest g",
                        "Lowest g: " + Format.fixed(unit * worst.lowest(), 1) + " (" + closest.name() + "), along "
                                + worst.name() + ".",
                        PathFigures.YEARS,
                        Axis.of("g", Aggregate.G.unit()).scaled(Axis.Scale.FROM_ZERO),
                        lines)
                .withShading(recessions(
                        closest.value().longRun(), worst.z()::get, worst.z().size()));
        Table.Builder table = Table.of(
                        "equilibrium-test-paths",
                        "Equilibrium test: lowest g on each path",
                        "Percent of baseline GNP. An equilibrium needs g of at least 0 on every path.")
                .columns(Drawn.names(tests));
        for (EquilibriumTest.Trial trial : closest.value().trials()) {
            table.row(
                    Table.Level.ITEM,
                    trial.name().startsWith("z") ? trial.name() : Format.capitalised(trial.name()),
                    2,
                    Drawn.values(tests),
                    test -> test.trial(trial.name())
                            .map(same -> unit * same.lowest())
                            .orElse(Double.NaN));
        }
        return new Panel(
                title, List.of(new Panel.View("Worst path", figure), new Panel.View("All paths", table.build())));
    }

    private Numbers inUnits(Aggregate aggregate, IntToDoubleFunction amount) {
        double unit = aggregate.toUnit(reference);
        return Numbers.tabulate(Histories.SHOWN, t -> unit * amount.applyAsDouble(t));
    }

    /** The spells in aggregate states whose mean GNP is below the overall mean. */
    private static List<LineFigure.Span> recessions(LongRun longRun, IntUnaryOperator z, int periods) {
        double[] chance = longRun.economy().risk().aggregateShares();
        double mean = longRun.gnp();
        boolean[] low = new boolean[chance.length];
        for (int state = 0; state < low.length; state++) {
            int given = state;
            low[state] = longRun.census().total(d -> d.budget().z() == given ? d.gnp() : 0) / chance[state]
                    < mean * (1 - 1e-6);
        }
        return PathFigures.spells("Recession", periods, t -> low[z.applyAsInt(t)]);
    }
}
