package macrolab.models.twoagents;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import macrolab.experiment.EnclosureStudy;
import macrolab.experiment.exhibits.Axis;
import macrolab.numerics.BoxMap;
import macrolab.numerics.Interval;

/**
 * Bounds on each agent's consumption as a share ρ of its cash, by log total cash and the first agent's share. In these
 * terms the Euler equation is ((1 − ρ)/ρ)^σ ≥ β E[R′ (ρ′ cash′/k′)^−σ], in which the size of a cell largely cancels.
 */
final class Enclosure implements EnclosureStudy.Problem {
    /** The Euler equations alone allow consumption to dwindle for ever, so the starting set must rule that out. */
    static final double LEAST_RATIO = 0.01;

    static final Axis SHARE = Axis.of("Agent 1's cash", "% of the total");
    static final List<Axis> RATIOS = List.of(
            Axis.of("Agent 1's consumption", "share of its cash"),
            Axis.of("Agent 2's consumption", "share of its cash"));

    private static final BoxMap.Box ANY = new BoxMap.Box(new Interval(LEAST_RATIO, 1), new Interval(LEAST_RATIO, 1));
    private static final double TINY = 1e-12;

    private final Solution solution;
    private final Economy economy;
    private final int cells;
    private final Interval logCash;

    Enclosure(Solution solution, int cells) {
        this.solution = solution;
        this.cells = cells;
        economy = solution.economy();
        logCash = new Interval(Math.log(solution.rule().range().low() / 4), Math.log(1.01 * economy.mostCapital()));
    }

    @Override
    public BoxMap start() {
        BoxMap.Division shares = new BoxMap.Division(new Interval(0, 1), cells);
        return BoxMap.of(economy.states(), new BoxMap.Division(logCash, 2 * cells), shares, cell -> ANY);
    }

    @Override
    public Optional<BoxMap.Box> narrow(BoxMap.Cell cell, BoxMap.Box box, BoxMap last) {
        Interval total = cell.x().through(Math::exp);
        Interval firstSaves = positive(box.first().from(1).times(cell.y()));
        Interval secondSaves = positive(box.second().from(1).times(cell.y().from(1)));
        Interval capital = firstSaves.plus(secondSaves).times(total);
        Interval firstsShare = secondSaves.over(firstSaves).through(odds -> 1 / (1 + odds));
        Interval secondsShare = firstSaves.over(secondSaves).through(odds -> 1 / (1 + odds));
        Interval[] expected = {Interval.of(0), Interval.of(0)};
        for (int next : economy.chain.successors(cell.shock())) {
            // Each variable enters each expression once, or its range would be counted twice.
            Interval wages = capital.through(k -> economy.wagesOverWealth(next, k));
            Interval weight = capital.through(k -> Math.pow(economy.grossReturn(next, k), 1 - economy.sigma))
                    .times(economy.beta * economy.chain.probability(cell.shock(), next));
            double labour = economy.labour(0, next);
            Interval nextShare = firstsShare.plus(-labour).over(wages.plus(1)).plus(labour);
            Interval nextLog = capital.through(k -> Math.log(economy.totalCash(next, k)));
            Optional<BoxMap.Box> later =
                    logCash.contains(nextLog) ? last.over(next, nextLog, nextShare) : Optional.of(ANY);
            if (later.isEmpty()) {
                return Optional.empty();
            }
            for (int agent = 0; agent < 2; agent++) {
                Interval share = agent == 0 ? firstsShare : secondsShare;
                Interval cashOverWealth =
                        wages.times(economy.labour(agent, next)).over(share).plus(1);
                expected[agent] = expected[agent].plus(weight.times(
                        later.get().side(agent).times(cashOverWealth).through(economy::marginalUtility)));
            }
        }
        Interval first = ratio(expected[0]);
        Interval second = ratio(expected[1]);
        return box.first().meets(first) && box.second().meets(second)
                ? Optional.of(
                        new BoxMap.Box(box.first().within(first), box.second().within(second)))
                : Optional.empty();
    }

    /** The ρ that meets the Euler equation. One who saves nothing has ρ = 1 and may want more; the margin allows for that. */
    private Interval ratio(Interval expected) {
        return expected.through(value -> 1 / (1 + Math.pow(value, 1 / economy.sigma)))
                .plus(new Interval(0, 1e-6));
    }

    @Override
    public Optional<BoxMap.Box> solution(BoxMap.Cell cell) {
        double total = Math.exp(cell.x().middle());
        IntFunction<Interval> ratio = agent -> Interval.of(
                solution.rule().ratio(agent, cell.shock(), total, cell.y().middle()));
        return Optional.of(total)
                .filter(any -> solution.rule().range().meets(Interval.of(total)))
                .map(any -> new BoxMap.Box(ratio.apply(0), ratio.apply(1)));
    }

    @Override
    public List<Axis> sides() {
        return RATIOS;
    }

    @Override
    public List<BoxMap.Cell> section(BoxMap boxes) {
        Interval usual =
                Interval.of(Math.log(economy.totalCash(0, solution.moments().total())));
        return boxes.cells().stream()
                .filter(cell -> cell.shock() == 0 && cell.x().meets(usual))
                .limit(cells)
                .toList();
    }

    @Override
    public double place(BoxMap.Cell cell) {
        return 100 * cell.y().middle();
    }

    @Override
    public Axis along() {
        return SHARE;
    }

    @Override
    public String note() {
        return "In the first state, at mean capital. The starting set assumes that each agent consumes at least 1% of its cash.";
    }

    private static Interval positive(Interval amount) {
        return new Interval(Math.max(TINY, amount.low()), Math.max(TINY, amount.high()));
    }
}
