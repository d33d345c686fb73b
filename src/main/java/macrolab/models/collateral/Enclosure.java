package macrolab.models.collateral;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import macrolab.experiment.EnclosureStudy;
import macrolab.experiment.exhibits.Axis;
import macrolab.numerics.BoxMap;
import macrolab.numerics.Interval;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/** Bounds on the share price and on agent 1's consumption, by ω. A box survives if some portfolio can meet the conditions in it. */
final class Enclosure implements EnclosureStudy.Problem {
    private static final int PORTFOLIO_SPLITS = 4;
    private static final double HIGHEST_PRICE = 3;
    private static final double ROOM_ABOVE = 1.5;
    private static final Interval UNIT = new Interval(0, 1);
    private static final List<Interval> HOLDINGS = IntStream.range(0, PORTFOLIO_SPLITS)
            .mapToObj(k -> UNIT.part(k, PORTFOLIO_SPLITS))
            .toList();

    private final Equilibrium equilibrium;
    private final Economy economy;
    private final int cells;

    Enclosure(Solution solution, int cells) {
        equilibrium = solution.equilibrium;
        economy = equilibrium.economy;
        this.cells = cells;
    }

    @Override
    public BoxMap start() {
        double[] nodes = equilibrium.nodes;
        double[][] prices = Tables.tabulate(
                economy.states(),
                nodes.length,
                (z, i) -> equilibrium.at(z, nodes[i]).price());
        double solved = StatUtils.max(Tables.flat(prices));
        double highest = Math.max(HIGHEST_PRICE * economy.risklessPrice(), ROOM_ABOVE * solved);
        Function<BoxMap.Cell, BoxMap.Box> bounds = cell -> new BoxMap.Box(
                new Interval(economy.dividend(cell.shock()), highest),
                new Interval(leastConsumption(0), economy.total(cell.shock()) - leastConsumption(1)));
        return BoxMap.of(economy.states(), new BoxMap.Division(UNIT, cells), new BoxMap.Division(UNIT, 1), bounds);
    }

    private double leastConsumption(int agent) {
        return StatUtils.min(Vectors.tabulate(economy.states(), z -> economy.endowment(agent, z))) / 2;
    }

    @Override
    public Optional<BoxMap.Box> narrow(BoxMap.Cell cell, BoxMap.Box box, BoxMap last) {
        return HOLDINGS.stream()
                .flatMap(senior -> HOLDINGS.stream().map(junior -> narrow(cell, box, senior, junior, last)))
                .flatMap(Optional::stream)
                .reduce(BoxMap.Box::hull);
    }

    /** Each claim costs the higher of its two valuations, nobody holds one that the other values more, and both budgets hold. */
    private Optional<BoxMap.Box> narrow(
            BoxMap.Cell cell, BoxMap.Box box, Interval senior, Interval junior, BoxMap last) {
        int z = cell.shock();
        Interval face = box.first().times(1 / economy.collateral);
        Interval[] values = {Interval.of(0), Interval.of(0), Interval.of(0), Interval.of(0)};
        for (int next : economy.chain.successors(z)) {
            Optional<BoxMap.Box> later = last.over(next, senior.hull(junior), UNIT);
            if (later.isEmpty()) {
                return Optional.empty();
            }
            Interval resale = later.get().first();
            List<Interval> payoffs = List.of(
                    new Interval(Math.min(face.low(), resale.low()), Math.min(face.high(), resale.high())),
                    resale.minus(face).through(gain -> Math.max(0, gain)));
            for (int k = 0; k < values.length; k++) {
                Interval discount = consumption(k / 2, z, box)
                        .over(consumption(k / 2, next, later.get()))
                        .through(economy::weight);
                values[k] = values[k].plus(
                        discount.times(payoffs.get(k % 2)).times(economy.beta * economy.chain.probability(z, next)));
            }
        }
        Interval price = values[0].max(values[2]).plus(values[1].max(values[3])).plus(economy.dividend(z));
        if (!price.meets(box.first())) {
            return Optional.empty();
        }
        price = price.within(box.first());
        Interval consumption = box.second();
        for (int agent = 0; agent < 2; agent++) {
            List<Interval> held = agent == 0 ? List.of(senior, junior) : List.of(senior.from(1), junior.from(1));
            Interval left = (agent == 0 ? cell.x() : cell.x().from(1))
                    .times(price)
                    .plus(economy.endowment(agent, z))
                    .minus(held.get(0).times(values[2 * agent]))
                    .minus(held.get(1).times(values[2 * agent + 1]));
            Interval firsts = agent == 0 ? left : left.from(economy.total(z));
            if (!firsts.meets(consumption) || outbid(agent, held, values)) {
                return Optional.empty();
            }
            consumption = consumption.within(firsts);
        }
        return Optional.of(new BoxMap.Box(price, consumption));
    }

    private static boolean outbid(int agent, List<Interval> held, Interval[] values) {
        return IntStream.range(0, 2)
                .anyMatch(claim -> held.get(claim).low() > 0
                        && values[2 * agent + claim].high() < values[2 - 2 * agent + claim].low());
    }

    private Interval consumption(int agent, int z, BoxMap.Box box) {
        return agent == 0 ? box.second() : box.second().from(economy.total(z));
    }

    @Override
    public Optional<BoxMap.Box> solution(BoxMap.Cell cell) {
        Trade trade = equilibrium.at(cell.shock(), cell.x().middle());
        return Optional.of(new BoxMap.Box(Interval.of(trade.price()), Interval.of(trade.consumption())));
    }

    @Override
    public List<Axis> sides() {
        return List.of(Axis.of("The share price", "goods"), Figures.CONSUMPTION);
    }

    @Override
    public List<BoxMap.Cell> section(BoxMap boxes) {
        return boxes.cells().subList(0, cells);
    }

    @Override
    public double place(BoxMap.Cell cell) {
        return 100 * cell.x().middle();
    }

    @Override
    public Axis along() {
        return Figures.WEALTH;
    }

    @Override
    public String note() {
        return "In the first state. The starting set assumes a bound on the price, and consumption above half the lowest endowment.";
    }
}
