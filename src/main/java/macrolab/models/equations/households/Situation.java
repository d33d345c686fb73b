package macrolab.models.equations.households;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.UnsolvedException;
import macrolab.language.contents.HouseholdEntries;
import macrolab.language.contents.ModelFile;
import macrolab.language.expressions.Input;
import macrolab.language.expressions.Tape;
import macrolab.models.equations.economy.Point;
import macrolab.numerics.Autoregression;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/**
 * What households face in one period. Their assets are counted from the borrowing limit, so a limit that moves is only a
 * change in income, and one grid serves every date.
 *
 * @param incomes of each earnings state, with the interest on the limit and less any rise in it
 */
@SuppressWarnings("ArrayRecordComponent") // Compared by its numbers.
public record Situation(Tastes tastes, double rate, double[] discounts, double[] incomes, double limit) {
    /**
     * What depends on parameters alone.
     *
     * @param earnings the levels of e
     * @param shares of the types
     */
    public record Tastes(
            double[] earnings, MarkovChain chain, double[] stationary, double[] shares, double riskAversion) {
        private static final double SUM_TOLERANCE = 1e-6;

        /** @throws UnsolvedException if the numbers are no earnings process, shares or risk aversion */
        static Tastes of(HouseholdEntries entries, double[] parameters) {
            ToDoubleFunction<Tape> value = tape -> tape.valueAt(input -> parameters[input.index()]);
            double[] numbers = Vectors.from(entries.earnings(), value);
            double[] shares = Vectors.from(entries.shares(), value);
            double riskAversion = value.applyAsDouble(entries.riskAversion());
            require(
                    riskAversion >= 0.05 && riskAversion <= 20,
                    "risk_aversion is " + Format.significant(riskAversion, 4) + ", and must be from 0.05 to 20.");
            require(areProbabilities(shares), "The shares of the types must not be negative, and must sum to 1.");
            int states = entries.states();
            if (entries.table()) {
                double[][] rows = Tables.folded(Arrays.copyOfRange(numbers, states, numbers.length), states);
                for (int row = 0; row < states; row++) {
                    require(
                            areProbabilities(rows[row]),
                            "Row " + (row + 1)
                                    + " of the earnings table must have no negative entry, and must sum to 1.");
                    rows[row] = Vectors.times(1 / Vectors.sum(rows[row]), rows[row]);
                }
                MarkovChain chain = new MarkovChain(rows);
                require(
                        chain.hasOneLongRun(),
                        "Some states of the earnings table never lead to one another, so it has no single long run.");
                return new Tastes(Arrays.copyOf(numbers, states), chain, chain.stationary(), shares, riskAversion);
            }
            require(
                    Math.abs(numbers[0]) < 1,
                    "The persistence of earnings is " + Format.significant(numbers[0], 4)
                            + ", and must be between −1 and 1.");
            require(
                    numbers[1] > 0 && numbers[1] <= 3,
                    "The standard deviation of log earnings is " + Format.significant(numbers[1], 4)
                            + ", and must be above 0 and at most 3.");
            Autoregression.Discrete logs = new Autoregression(numbers[0], numbers[1]).rouwenhorst(states);
            double[] levels = Arrays.stream(logs.points()).map(Math::exp).toArray();
            double[] stationary = logs.chain().stationary();
            return new Tastes(
                    Vectors.times(1 / Vectors.dot(levels, stationary), levels),
                    logs.chain(),
                    stationary,
                    shares,
                    riskAversion);
        }

        private static boolean areProbabilities(double[] numbers) {
            return Arrays.stream(numbers).allMatch(number -> number >= 0)
                    && Math.abs(Vectors.sum(numbers) - 1) <= SUM_TOLERANCE;
        }

        private static void require(boolean condition, String otherwise) {
            if (!condition) {
                throw UnsolvedException.noEquilibrium("In the households block: " + otherwise);
            }
        }
    }

    /**
     * Works the entries out.
     *
     * @param now the value of each name in this period
     * @param lastLimit the limit of the period before; NaN in a steady state
     */
    static Situation of(ModelFile file, Tastes tastes, ToDoubleFunction<Input> now, double lastLimit) {
        HouseholdEntries entries = file.households().orElseThrow();
        int earnings = file.shocks().size() + HouseholdEntries.EARNINGS;
        double rate = entries.interest().valueAt(now);
        double limit = entries.limit().valueAt(now);
        double onLimit = (1 + rate) * (Double.isNaN(lastLimit) ? limit : lastLimit) - limit;
        double[] incomes = Arrays.stream(tastes.earnings())
                .map(e -> onLimit
                        + entries.income()
                                .valueAt(input -> input.kind() == Input.Kind.SHOCK && input.index() == earnings
                                        ? e
                                        : now.applyAsDouble(input)))
                .toArray();
        return new Situation(
                tastes, rate, Vectors.from(entries.discounts(), tape -> tape.valueAt(now)), incomes, limit);
    }

    static Situation steady(ModelFile file, Point point) {
        return of(file, Tastes.of(file.households().orElseThrow(), point.parameters()), point::value, Double.NaN);
    }

    /** The rate, the discount factors and the incomes. */
    double[] prices() {
        return DoubleStream.concat(
                        DoubleStream.concat(DoubleStream.of(rate), Arrays.stream(discounts)), Arrays.stream(incomes))
                .toArray();
    }

    Situation withPrices(double[] prices) {
        int types = discounts.length;
        return new Situation(
                tastes,
                prices[0],
                Arrays.copyOfRange(prices, 1, 1 + types),
                Arrays.copyOfRange(prices, 1 + types, prices.length),
                limit);
    }

    /** Everything that the households' long run depends on, to remember it by. */
    List<Double> numbers() {
        int states = incomes.length;
        double[] chances = Tables.flat(Tables.tabulate(states, states, tastes.chain()::probability));
        return Stream.of(prices(), chances, tastes.shares(), new double[] {tastes.riskAversion(), limit})
                .flatMapToDouble(Arrays::stream)
                .boxed()
                .toList();
    }

    /** The inputs of {@link SavingStep} for one type. */
    double[] inputs(int type) {
        return DoubleStream.concat(DoubleStream.of(rate, discounts[type]), Arrays.stream(incomes))
                .toArray();
    }

    double meanIncome() {
        return Vectors.dot(tastes.stationary(), incomes);
    }

    /** Whether households can get through the period at all. */
    boolean livable() {
        return rate > -1 && Arrays.stream(prices()).skip(1).allMatch(number -> number > 0 && number < 1e100);
    }

    /** Why households have no long run here; empty if they have one. */
    Optional<String> obstacle() {
        double lowest = Arrays.stream(incomes).min().orElseThrow();
        double patience = Arrays.stream(discounts).max().orElseThrow();
        double earned = lowest - rate * limit;
        if (Arrays.stream(prices()).anyMatch(number -> !Double.isFinite(number))) {
            return Optional.of("An entry of the households block has no value at these levels.");
        } else if (lowest <= 0 && earned > 0) {
            return Optional.of("The limit of " + Format.significant(limit, 4) + " is beyond the natural one, "
                    + Format.significant(-earned / rate, 4)
                    + ": the poorest could not pay the interest on it. Move the limit toward zero.");
        } else if (lowest <= 0) {
            return Optional.of("The lowest income is " + Format.significant(earned, 4)
                    + ", so the poorest would have nothing to consume. Check income, and the guesses in initval.");
        } else if (!livable() || patience >= 1) {
            return Optional.of("discount must be between 0 and 1, and interest above −1.");
        } else if (patience * (1 + rate) >= 1) {
            return Optional.of(
                    "discount times 1 + interest is " + Format.significant(patience * (1 + rate), 5)
                            + ", which is not below 1, so households would save without limit. Lower one of them, or the guess at the rate in initval.");
        }
        return Optional.empty();
    }
}
