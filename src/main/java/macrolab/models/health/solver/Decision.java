package macrolab.models.health.solver;

import macrolab.models.health.economy.Age;
import macrolab.models.health.economy.Choice;
import macrolab.models.health.economy.Cover;
import macrolab.models.health.economy.Economy;
import macrolab.models.health.economy.Prices;
import macrolab.models.health.economy.Situation;
import macrolab.numerics.CubicSpline;
import macrolab.numerics.PeakSearch;
import macrolab.numerics.RootSearch;

/**
 * The household's problem (2.3) once its cover and shock are known. A worker's budget is
 *
 * <pre>(1+τc) c + own share of the bill + cost of cover + a = x + Π + s W − T(y) + lump sum,   W = s w exp(ξ h) l</pre>
 *
 * with y = W + Π + interest − deduction. Medical spending is searched globally, since letting health go can be a second
 * peak. For each amount, hours and saving solve their first-order conditions.
 */
final class Decision {
    /** The least health that is tried, as a share of the most. */
    private static final double NEAR_DEATH = 0.005;
    /** The search is over A m^ϑ, beyond the least that keeps the household alive. Each unit cuts the shock by 63%. */
    private static final double[] SCAN = {0, 0.03, 0.15, 0.5, 1, 1.7, 2.6, 3.8, 5.5, 8, 13};
    /** Below this share of GDP per head an old household's utility goes on as a straight line, so that splines stay smooth. */
    private static final double HUNGER = 0.01;

    private static final RootSearch HOURS = new RootSearch(-1e6, 1, 2, 1e-10);
    private static final Choice UNAFFORDABLE =
            new Choice(0, 0, 1e-9, 0, 0, 0, 0, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

    private final Prices prices;
    private final Economy economy;
    private final Age age;
    private final Cover cover;
    private final double shock;
    private final double undamaged;
    private final ContinuationValue continuation;
    private final double unearned;
    private final double otherIncome;
    private final double price;
    /** Where the last search for hours ended, which is close to where the next will. */
    private RootSearch.Result lastHours = new RootSearch.Result(0.3, 0, 5, 0, true);

    private Decision(Prices prices, Situation situation, Cover cover, boolean bad, ContinuationValue continuation) {
        this.prices = prices;
        this.cover = cover;
        this.continuation = continuation;
        economy = prices.economy;
        age = situation.age();
        shock = economy.health().shock(age, bad);
        undamaged = (1 - economy.health().depreciation().get(age.index())) * situation.health();
        double rate = economy.firm().interest();
        double interest = age == Age.YOUNG ? 0 : situation.resources() * rate / (1 + rate);
        unearned = situation.resources() + prices.profit() + prices.lumpSum - prices.cost(cover);
        otherIncome = interest + prices.profit() - prices.deduction(cover);
        price = 1 + economy.policy().consumptionTax();
    }

    static Choice best(Prices prices, Situation situation, Cover cover, boolean bad, ContinuationValue continuation) {
        Decision decision = new Decision(prices, situation, cover, bad, continuation);
        double least = Math.max(0, Math.log(decision.shock / ((1 - NEAR_DEATH) * decision.undamaged)));
        return decision.with(
                least + PeakSearch.highest(care -> decision.with(least + care).value(), SCAN));
    }

    private Choice with(double care) {
        Economy.Health body = economy.health();
        double health = undamaged - shock * Math.exp(-care);
        double bill = economy.medicine().price(cover) * Math.pow(care / body.careEffect(), 1 / body.careCurvature());
        double covered = economy.medicine().covered(cover, bill);
        double left = unearned - (bill - covered);
        double ofHealth = economy.preferences().ofHealth(age, health);
        if (!age.works()) {
            double c = (left - prices.tax(otherIncome)) / price;
            double hunger = HUNGER * prices.anchors.gdpPerHead();
            double utility = ofHealth + (c > hunger ? Math.log(c) : Math.log(hunger) + c / hunger - 1);
            return new Choice(bill, covered, health, 0, 0, c > hunger ? c : 0, otherIncome, utility, utility);
        }
        Choice best = UNAFFORDABLE;
        for (ContinuationValue.Piece piece : continuation.pieces()) {
            Work work = new Work(health, left, piece);
            if (work.means(1) > piece.least()) {
                lastHours = HOURS.find(work::excess, lastHours.x(), lastHours.slope());
                double hours = Math.max(0, lastHours.x());
                double saving = work.allowed(work.means(hours) - work.spending(lastHours.x()));
                double c = (work.means(hours) - saving) / price;
                double utility = Math.log(c) + work.leisureWeight * Math.log1p(-hours) + ofHealth;
                double value = utility + work.weight * work.next.value(Math.log(saving + continuation.offset()));
                best = value > best.value()
                        ? new Choice(bill, covered, health, hours, saving, c, work.income(hours), utility, value)
                        : best;
            }
        }
        return best;
    }

    /** A worker's hours and saving at one level of health. Both rise with a single number, which is hours where that is positive. */
    private final class Work {
        final double leisureWeight;
        final double weight;
        final CubicSpline next;
        private final double pay;
        private final double left;
        private final ContinuationValue.Piece piece;

        Work(double health, double left, ContinuationValue.Piece piece) {
            this.left = left;
            this.piece = piece;
            pay = prices.kept() * prices.wage() * Math.exp(economy.firm().healthEffect() * health);
            leisureWeight = economy.preferences().leisureWeights().get(age.index());
            weight = economy.preferences().discount() * economy.health().survival(health);
            next = piece.value().slice(Math.log(health));
        }

        double income(double hours) {
            return pay * hours + otherIncome;
        }

        /** What there is to spend and save. */
        double means(double hours) {
            return left + prices.kept() * pay * hours - prices.tax(income(hours));
        }

        /** The (1+τc) c at which these hours are best; below zero, any that is higher than at no hours. */
        double spending(double effort) {
            return pay
                    * (prices.kept() - prices.marginalTax(income(Math.max(0, effort))))
                    * (1 - effort)
                    / leisureWeight;
        }

        double allowed(double saving) {
            return Math.max(piece.least(), Math.min(piece.most(), saving));
        }

        /** Zero where the Euler equation holds, or where saving is at an end of its range and would go beyond. */
        double excess(double effort) {
            double spending = spending(effort);
            double saving = means(Math.max(0, effort)) - spending;
            double shifted = allowed(saving) + continuation.offset();
            double euler = 1 - spending * weight * next.slope(Math.log(shifted)) / shifted;
            return Math.max(Math.min(euler, saving - piece.least()), saving - piece.most());
        }
    }
}
