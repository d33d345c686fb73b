package macrolab.models.bewley.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import macrolab.experiment.Recent;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.timing.Timing;
import macrolab.models.bewley.economy.Accounts;
import macrolab.models.bewley.economy.Economy;
import macrolab.models.bewley.economy.Open;
import macrolab.models.bewley.economy.Production;
import macrolab.models.bewley.solver.Inputs;
import macrolab.models.bewley.solver.Solution;
import macrolab.models.bewley.solver.SteadyState;
import macrolab.models.bewley.solver.households.Population;
import macrolab.models.bewley.solver.households.SolverOptions;
import macrolab.models.bewley.solver.households.StationaryHouseholds;
import macrolab.numerics.Monitor;
import macrolab.numerics.Vectors;

/** The textbook picture: the assets that households would hold at each interest rate, against those demanded. */
public final class MarketFigure {
    private static final int ROUGH_POINTS = 80;
    private static final int STEPS_EACH_WAY = 7;
    private static final int REMEMBERED = 64;
    /** Each step down multiplies the distance from 1/β − 1 by this. */
    private static final double STEP = 1.25;

    /** How far demand is drawn on either side of a flat supply, as a rate for each period. */
    private static final double FLAT = 0.005;

    /** Net of public debt. */
    private record Point(double rate, double supplied) {}

    private final Recent<SteadyState, List<Point>> curves = new Recent<>(REMEMBERED, any -> 1);

    public Panel panel(List<Solution> solutions, Monitor monitor) {
        Cases<SteadyState> longRuns = Cases.of(solutions, Solution::longRun);
        return longRuns.panel(
                "The market", "", () -> panel(longRuns.all(), solutions.get(0).inputs(), monitor));
    }

    private Panel panel(List<Drawn<SteadyState>> cases, Inputs units, Monitor monitor) {
        boolean production = cases.get(0).value().economy().market().home() instanceof Production;
        List<List<Point>> points = cases.stream()
                .map(drawn -> curves.get(drawn.value(), () -> trace(drawn.value(), monitor)))
                .toList();
        List<LineFigure.Line> lines = new ArrayList<>();
        DoubleSummaryStatistics rates =
                points.stream().flatMap(List::stream).mapToDouble(Point::rate).summaryStatistics();
        // With no risk supply is flat, and demand needs some rates around it to be drawn over.
        double reach = cases.stream()
                        .anyMatch(drawn -> !drawn.value().economy().income().risky())
                ? FLAT
                : 0;
        List<double[]> demands = new ArrayList<>();
        for (int k = 0; k < cases.size(); k++) {
            Drawn<SteadyState> drawn = cases.get(k);
            Numbers supplied = Numbers.from(points.get(k), Point::supplied);
            Numbers yearly = Numbers.from(points.get(k), point -> units.yearly(point.rate()));
            lines.add(LineFigure.Line.of(drawn.name() + ": supply", drawn.ink(), supplied, yearly));
            LineFigure.Line demand = demand(drawn, rates.getMin() - reach, rates.getMax() + reach, units);
            double[] demanded = demand.x().toArray();
            if (demands.stream().noneMatch(known -> Vectors.largestGap(known, demanded) < 1e-6)) {
                demands.add(demanded);
                lines.add(demand);
            }
        }
        DoubleSummaryStatistics across =
                lines.stream().flatMapToDouble(line -> line.x().stream()).summaryStatistics();
        double riskless = units.yearly(cases.get(0).value().risklessRate());
        Numbers ends = Numbers.of(across.getMin(), across.getMax());
        Numbers flat = Numbers.of(riskless, riskless);
        lines.add(new LineFigure.Line("Rate without risk", Ink.BASELINE, LineFigure.Style.GUIDE, ends, flat));
        List<Drawn<SteadyState>> given = cases.stream()
                .filter(drawn -> drawn.value().economy().market() instanceof Open)
                .toList();
        for (Drawn<SteadyState> drawn : given) {
            Accounts accounts = drawn.value().accounts();
            double rate = units.yearly(accounts.interestRate());
            lines.add(new LineFigure.Line(
                    drawn.name() + ": given rate",
                    drawn.ink(),
                    LineFigure.Style.MARKS,
                    Numbers.of(DoubleStream.of(accounts.capital(), accounts.capital() + accounts.abroad())
                            .sorted()
                            .toArray()),
                    Numbers.of(rate, rate)));
        }
        return Panel.of(LineFigure.of(
                "market",
                production ? "Asset supply and capital demand" : "The bond market",
                given.isEmpty()
                        ? production
                                ? "Long-run saving, net of public debt, meets the firm's demand."
                                : "Lending must equal what households and the government borrow."
                        : "At a given rate, the gap between supply and demand is held abroad.",
                Axis.of(production ? "Capital" : "Net bond holdings", "goods a head"),
                Axis.of("Interest rate", "% a year"),
                lines));
    }

    private static LineFigure.Line demand(Drawn<SteadyState> drawn, double lowest, double highest, Inputs units) {
        int count = 2 * STEPS_EACH_WAY + 1;
        Numbers rates = Numbers.tabulate(count, k -> Timing.between(highest, lowest, k / (count - 1.0)));
        Numbers yearly = Numbers.tabulate(count, k -> units.yearly(rates.get(k)));
        if (drawn.value().economy().market().home() instanceof Production firm) {
            double labour = drawn.value().accounts().labour();
            Numbers capital = Numbers.tabulate(count, k -> labour * firm.intensity(rates.get(k)));
            String name = drawn.ink().colour() == 0 ? "Demand" : drawn.name() + ": demand";
            return LineFigure.Line.of(name, drawn.ink().second(), capital, yearly);
        }
        Numbers nothing = Numbers.tabulate(count, k -> 1e-12 * k);
        return LineFigure.Line.of("Market clears", Ink.BASELINE.second(), nothing, yearly);
    }

    /** Outwards from the equilibrium on a rough grid, with labour held, for as long as supply rises with the rate. */
    private static List<Point> trace(SteadyState steady, Monitor monitor) {
        Accounts accounts = steady.accounts();
        Point middle = new Point(accounts.interestRate(), accounts.capital() + accounts.abroad());
        if (!steady.economy().income().risky()) {
            double reach = accounts.capital() / 2 + accounts.output();
            return List.of(
                    new Point(middle.rate(), middle.supplied() - reach),
                    new Point(middle.rate(), middle.supplied() + reach));
        }
        List<Point> points = new ArrayList<>(side(steady, STEP, monitor));
        Collections.reverse(points);
        points.add(middle);
        points.addAll(side(steady, 1 / STEP, monitor));
        return points;
    }

    private static List<Point> side(SteadyState steady, double step, Monitor monitor) {
        Economy economy = steady.economy();
        Accounts start = steady.accounts();
        StationaryHouseholds supply = new StationaryHouseholds(economy, monitor);
        SolverOptions rough = SolverOptions.rough(steady.grid(), ROUGH_POINTS);
        // The rough grid's own error is taken out, so that the curve passes through the equilibrium.
        double error = supply.at(start, rough).assets() - start.assetDemand();
        double highest = economy.preferences().impatience();
        double lowest =
                Timing.between(economy.market().lowestRate(), start.prices().rate(), 0.5);
        List<Point> points = new ArrayList<>();
        Point last = new Point(start.interestRate(), start.capital() + start.abroad());
        for (int k = 1; k <= STEPS_EACH_WAY; k++) {
            double rate = highest - (highest - start.prices().rate()) * Math.pow(step, k);
            Accounts accounts = economy.market().steady(rate, start.labour());
            if (rate <= lowest || !economy.liveable(accounts)) {
                break;
            }
            Population households = supply.at(accounts, rough);
            Point point = new Point(accounts.interestRate(), households.assets() - error - accounts.debt());
            if ((point.supplied() - last.supplied()) * (1 - step) <= 0 || households.atTop() > 1e-3) {
                break;
            }
            points.add(point);
            last = point;
            if (point.supplied() - start.capital()
                    > start.capital() + 2 * (start.output() + economy.borrowingLimit())) {
                break;
            }
        }
        return points;
    }
}
