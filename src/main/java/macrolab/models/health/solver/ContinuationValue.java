package macrolab.models.health.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import macrolab.models.health.economy.Age;
import macrolab.models.health.economy.Economy;
import macrolab.models.health.economy.Policy;
import macrolab.models.health.economy.Prices;
import macrolab.models.health.economy.Situation;
import macrolab.numerics.CubicSpline;
import macrolab.numerics.Monitor;
import macrolab.numerics.Surface;
import macrolab.numerics.Tables;

/**
 * The expected value of the next age, by saving and health, for one risk type. Medicaid's means test can make it jump,
 * so it comes in smooth pieces. They are splines in log health and in the log of saving plus a constant.
 */
record ContinuationValue(double offset, List<Piece> pieces) {
    /** For both risk types, after the last age. */
    static final List<ContinuationValue> AFTER_DEATH = Collections.nCopies(2, new ContinuationValue(1, List.of()));

    private static final double OFFSET_IN_INCOMES = 0.1;
    private static final double TOP_IN_INCOMES = 4;
    private static final double HEALTH_RANGE = 30;

    /** For saving between two amounts. */
    record Piece(double least, double most, Surface value) {}

    /** The low-risk type's, then the high-risk type's, of entering an age at some prices. */
    static List<ContinuationValue> ofEntering(Age age, Prices prices, List<ContinuationValue> after, Monitor monitor) {
        Economy economy = prices.economy;
        double offset = OFFSET_IN_INCOMES * prices.anchors.gdpPerHead();
        double top =
                TOP_IN_INCOMES * prices.anchors.gdpPerHead() + economy.people().topEndowment() * prices.povertyLine();
        double healthiest = economy.health().most(age == Age.OLD ? Age.MIDDLE : Age.YOUNG);
        CubicSpline.Knots savings =
                new CubicSpline.Knots(Math.log(offset), Math.log(offset + top), economy.gridPoints());
        CubicSpline.Knots healths =
                new CubicSpline.Knots(Math.log(healthiest / HEALTH_RANGE), Math.log(healthiest), economy.gridPoints());
        double gross = 1 + economy.firm().interest();
        Policy policy = economy.policy();
        boolean tested = age == Age.MIDDLE && policy.medicaidInMiddleAge() && policy.medicaidChance() > 0;
        double limit = policy.medicaidLimit() * prices.povertyLine() / gross;
        List<ContinuationValue> byRisk = new ArrayList<>();
        for (boolean highRisk : List.of(false, true)) {
            IntFunction<Menu> atNode = node -> {
                monitor.checkpoint();
                double saving = Math.max(0, Math.exp(savings.at(node % savings.count())) - offset);
                double health = Math.exp(healths.at(node / savings.count()));
                Situation situation = new Situation(age, highRisk, gross * saving, health);
                return new Menu(prices, situation, tested, after.get(highRisk ? 1 : 0));
            };
            List<Menu> menus = IntStream.range(0, healths.count() * savings.count())
                    .parallel()
                    .mapToObj(atNode)
                    .toList();
            DoubleFunction<Surface> withOffer = chance -> {
                double[] values =
                        menus.stream().mapToDouble(menu -> menu.value(chance)).toArray();
                return new Surface(healths, savings, Tables.folded(values, healths.count()));
            };
            Piece rest = new Piece(tested ? limit * (1 + 1e-9) : 0, Double.POSITIVE_INFINITY, withOffer.apply(0));
            List<Piece> pieces = tested
                    ? List.of(new Piece(0, limit, withOffer.apply(policy.medicaidChance())), rest)
                    : List.of(rest);
            byRisk.add(new ContinuationValue(offset, pieces));
        }
        return byRisk;
    }
}
