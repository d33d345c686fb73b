package macrolab.models.equations.households;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.exhibits.WealthAxis;
import macrolab.language.contents.HouseholdEntries;
import macrolab.language.contents.ModelFile;
import macrolab.models.equations.economy.Point;
import macrolab.numerics.Lotteries;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.sequence.HouseholdDate;
import macrolab.numerics.sequence.Savers;

/**
 * Households who start from one steady state and foresee a path to another. Their decisions at every date are large, so
 * they are worked out again for each question.
 */
public record Lives(Population start, Population end, List<Situation> situations) {
    /** The same households for as many periods, with nothing happening. */
    public static Lives undisturbed(Population population, int periods) {
        return new Lives(population, population, Collections.nCopies(periods, population.situation()));
    }

    /** Households along a first-order response, made so small that they answer it to first order too. */
    static Lives along(ModelFile file, SequenceEconomy economy, int shock, double size) {
        double[][] response = economy.response(shock, Monitor.NONE);
        Point steady = economy.steady().point();
        List<Situation> situations = new ArrayList<>();
        Situation last = economy.population().situation();
        for (int t = 0; t < economy.horizon(); t++) {
            int now = t;
            last = Situation.of(
                    file,
                    last.tastes(),
                    input -> {
                        int date = now + input.lead();
                        boolean within = date >= 0 && date < economy.horizon();
                        double change = input.datedVariable() && within
                                ? response[input.index()][date]
                                : input.datedShock() && input.index() == shock && date == 0 ? 1 : 0;
                        return steady.value(input) + size * change;
                    },
                    last.limit());
            situations.add(last);
        }
        return new Lives(economy.population(), economy.population(), situations);
    }

    private List<HouseholdDate<Savers.Plan>> dates(int type, Monitor monitor) {
        return HouseholdDate.simulate(
                situations.size(),
                start.massOn(type, end.grid()),
                end.types().get(type).marginalValue(),
                (t, next) ->
                        end.step(situations.get(t)).decide(situations.get(t).inputs(type), next),
                monitor);
    }

    private List<List<HouseholdDate<Savers.Plan>>> byType(Monitor monitor) {
        return IntStream.range(0, end.types().size())
                .parallel()
                .mapToObj(type -> dates(type, monitor))
                .toList();
    }

    /** SUM(a) and SUM(c) in each period. */
    double[][] totals(Monitor monitor) {
        double[][] totals = new double[situations.size()][2];
        List<List<HouseholdDate<Savers.Plan>>> byType = byType(monitor);
        for (int t = 0; t < totals.length; t++) {
            totals[t][HouseholdEntries.ASSETS] = situations.get(t).limit();
            for (int type = 0; type < byType.size(); type++) {
                HouseholdDate<Savers.Plan> date = byType.get(type).get(t);
                totals[t][HouseholdEntries.ASSETS] += end.share(type)
                        * Tables.dot(date.mass(), date.decisions().saving());
                totals[t][HouseholdEntries.CONSUMPTION] += end.share(type)
                        * Tables.dot(date.mass(), date.decisions().consumption());
            }
        }
        return totals;
    }

    /** Follows the households once, and keeps what reports need. */
    public Experience experience(Monitor monitor) {
        List<List<HouseholdDate<Savers.Plan>>> byType = byType(monitor);
        return new Experience(
                start,
                IntStream.range(0, byType.size())
                        .parallel()
                        .mapToObj(type -> value(type, byType.get(type), monitor))
                        .toList(),
                Vectors.tabulate(byType.size(), this::discountedPeriods),
                consumptionOfFifths(byType),
                Experience.SNAPSHOTS.stream().map(t -> wealth(t, byType)).toList());
    }

    /** The distribution at the start of a period. */
    private WealthAxis.Holdings wealth(int t, List<List<HouseholdDate<Savers.Plan>>> byType) {
        double[] shares = new double[end.points()];
        for (int type = 0; type < byType.size(); type++) {
            Vectors.addScaled(
                    shares,
                    end.share(type),
                    Tables.columnSums(byType.get(type).get(t).mass()));
        }
        double limit =
                t == 0 ? start.situation().limit() : situations.get(t - 1).limit();
        return new WealthAxis.Holdings(
                Arrays.stream(end.grid()).map(above -> above + limit).toArray(), shares);
    }

    private double[][] consumptionOfFifths(List<List<HouseholdDate<Savers.Plan>>> byType) {
        double[][] means = new double[5][Experience.PERIODS];
        for (int type = 0; type < byType.size(); type++) {
            double[][] all = start.types().get(type).mass();
            List<double[][]> members = IntStream.range(0, 5)
                    .mapToObj(start::inFifth)
                    .map(part -> start.onto(end.grid())
                            .spread(Tables.tabulate(all.length, part.length, (e, i) -> 5 * part[i] * all[e][i])))
                    .toList();
            for (int t = 0; t < Experience.PERIODS; t++) {
                Savers.Plan plan = byType.get(type).get(t).decisions();
                for (int fifth = 0; fifth < 5; fifth++) {
                    means[fifth][t] += end.share(type) * Tables.dot(members.get(fifth), plan.consumption());
                }
                Lotteries lotteries = plan.lotteries();
                members = members.stream()
                        .map(mass -> lotteries.forward(mass, plan.chain()))
                        .toList();
            }
        }
        return means;
    }

    /** Lifetime utility in the first period, on the starting grid. */
    private double[][] value(int type, List<HouseholdDate<Savers.Plan>> dates, Monitor monitor) {
        double[][] later = end.value(type, monitor);
        for (int t = dates.size() - 1; t >= 0; t--) {
            Savers.Plan plan = dates.get(t).decisions();
            later = Tables.plus(
                    end.utility(plan),
                    situations.get(t).discounts()[type],
                    plan.lotteries().expect(later, plan.chain()));
        }
        return start.onto(end.grid()).interpolate(later);
    }

    private double discountedPeriods(int type) {
        double periods = 1 / (1 - end.situation().discounts()[type]);
        for (int t = situations.size() - 1; t >= 0; t--) {
            periods = 1 + situations.get(t).discounts()[type] * periods;
        }
        return periods;
    }

    /** Whether the same people, with the same tastes, live both. */
    public boolean comparableWith(Lives other) {
        Situation own = start.situation();
        return Stream.concat(
                                Stream.of(end.situation(), other.start.situation(), other.end.situation()),
                                situations.stream())
                        .allMatch(situation -> situation.tastes().riskAversion()
                                == own.tastes().riskAversion())
                && Vectors.largestGap(
                                end.situation().discounts(),
                                other.end.situation().discounts())
                        < 1e-12
                && IntStream.range(0, situations.size())
                        .allMatch(t -> Vectors.largestGap(
                                        situations.get(t).discounts(),
                                        other.at(t).discounts())
                                < 1e-12)
                && Arrays.equals(own.tastes().shares(), end.situation().tastes().shares());
    }

    private Situation at(int t) {
        return t < situations.size() ? situations.get(t) : end.situation();
    }
}
