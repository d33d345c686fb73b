package macrolab.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sequence-space Jacobians of a population of households, by the "fake news" algorithm of Auclert, Bardóczy, Rognlie
 * and Straub (2021). J[t][s] is the response of an output's total at date t to an input at date s.
 *
 * <p>One backward pass gives the effect of news s periods ahead on today's outputs, dY_s, and on tomorrow's histogram,
 * dD_s. With E_t each household's expected output t periods on, F[0][s] = dY_s, F[t][s] = E_(t−1) · dD_s, and J[t][s] =
 * F[t][s] + J[t−1][s−1].
 */
public final class FakeNews {
    private static final double NUDGE = 1e-6;
    /** News with less than this share of the largest effect is lost in the error of the differences, as is all later news. */
    private static final double FORGOTTEN = 1e-7;

    /** A place in the histogram that moves by less than this share of the largest effect holds nobody. */
    private static final double NOBODY = 1e-15;

    /** Households in a steady state. Tables have a row for each shock and a column for each grid point. */
    public interface Households {
        int inputs();

        double[][] mass();

        double[][] marginalValue();

        /** One period's choices given next period's marginal value, with today's inputs moved by these amounts. */
        Step step(double[][] nextMarginalValue, double[] shifts);

        /** Each household's expectation of next period's table, in the steady state. */
        double[][] expect(double[][] next);
    }

    /**
     * What one period's choices lead to.
     *
     * @param nextMass tomorrow's histogram, if today's is the stationary one
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Step(double[][] marginalValue, List<double[][]> outputs, double[][] nextMass) {}

    /** dY_s and dD_s, and the length of dD_s. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record News(double[] ofOutputs, double[] ofMass, double size) {}

    private final Households households;
    private final int horizon;
    private final Monitor monitor;
    /** Differences are taken from this step, so that the steady state's own error cancels. */
    private final Step unmoved;
    /** For each output, E_t as row t. */
    private final List<double[][]> expectations;

    public FakeNews(Households households, int horizon, Monitor monitor) {
        this.households = households;
        this.horizon = horizon;
        this.monitor = monitor;
        unmoved = households.step(households.marginalValue(), new double[households.inputs()]);
        expectations = unmoved.outputs().stream().map(this::expectations).toList();
    }

    /** The Jacobian of each output with respect to one input. */
    public List<double[][]> jacobians(int input) {
        List<News> byLead = new ArrayList<>();
        double[][] marginalValue = households.marginalValue();
        double largest = 0;
        for (int s = 0; s < horizon; s++) {
            monitor.checkpoint();
            double[] shifts = new double[households.inputs()];
            shifts[input] = s == 0 ? NUDGE : 0;
            Step step = households.step(marginalValue, shifts);
            News news = news(step);
            byLead.add(news);
            marginalValue = Tables.plus(
                    households.marginalValue(), 1, Tables.plus(step.marginalValue(), -1, unmoved.marginalValue()));
            largest = Math.max(largest, news.size());
            // The first step may move the histogram and no choice, as a change in today's risk does.
            if (s > 1 && news.size() <= FORGOTTEN * largest) {
                break;
            }
        }
        double[][] byPlace = Tables.transposed(byLead.stream().map(News::ofMass).toArray(double[][]::new));
        // Much of a grid is nearly empty, and adds nothing to the product.
        double negligible = NOBODY * largest;
        int[] places = IntStream.range(0, byPlace.length)
                .filter(place -> place == 0 || Vectors.length(byPlace[place]) > negligible)
                .toArray();
        double[][] ofMass =
                Arrays.stream(places).mapToObj(place -> byPlace[place]).toArray(double[][]::new);
        return IntStream.range(0, expectations.size())
                .mapToObj(output -> accumulated(
                        Vectors.from(byLead, news -> news.ofOutputs()[output]),
                        later(expectations.get(output), places, ofMass)))
                .toList();
    }

    private News news(Step step) {
        double[] ofOutputs = Vectors.tabulate(expectations.size(), output -> {
            double[][] change = Tables.plus(
                    step.outputs().get(output), -1, unmoved.outputs().get(output));
            return Tables.dot(households.mass(), change) / NUDGE;
        });
        double[] ofMass = Vectors.times(1 / NUDGE, Tables.flat(Tables.plus(step.nextMass(), -1, unmoved.nextMass())));
        return new News(ofOutputs, ofMass, Vectors.length(ofMass));
    }

    private double[][] expectations(double[][] output) {
        double[][] rows = new double[horizon - 1][];
        double[][] expected = output;
        for (int t = 0; t < rows.length; t++) {
            monitor.checkpoint();
            rows[t] = Tables.flat(expected);
            expected = households.expect(expected);
        }
        return rows;
    }

    /** F from row 1 on. This product is most of the work, so the cores share its rows. */
    private List<double[]> later(double[][] expected, int[] places, double[][] ofMass) {
        int rowsAtOnce = 50;
        return IntStream.range(0, (expected.length + rowsAtOnce - 1) / rowsAtOnce)
                .parallel()
                .mapToObj(part -> {
                    monitor.checkpoint();
                    int first = part * rowsAtOnce;
                    return Tables.product(
                            Tables.tabulate(
                                    Math.min(rowsAtOnce, expected.length - first),
                                    places.length,
                                    (t, k) -> expected[first + t][places[k]]),
                            ofMass);
                })
                .flatMap(Arrays::stream)
                .toList();
    }

    private double[][] accumulated(double[] first, List<double[]> later) {
        double[][] jacobian = Stream.concat(Stream.of(first), later.stream())
                .map(row -> Arrays.copyOf(row, horizon))
                .toArray(double[][]::new);
        for (int t = 1; t < horizon; t++) {
            for (int s = 1; s < horizon; s++) {
                jacobian[t][s] += jacobian[t - 1][s - 1];
            }
        }
        return jacobian;
    }
}
