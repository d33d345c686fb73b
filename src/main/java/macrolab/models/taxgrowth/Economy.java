package macrolab.models.taxgrowth;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.numerics.FixedPower;
import macrolab.numerics.Interval;
import macrolab.numerics.Roots;
import macrolab.numerics.Vectors;

/**
 * k′ = k^α − c and c′ = β c R(k′), with R(k) = (1 − τ(k)) α k^(α−1). The tax is rebated. The shadow value of capital is
 * m = R(k) / c. The tax rate is straight between the points of a table, and level beyond them.
 */
final class Economy {
    final double alpha;
    final double beta;
    private final double[] capitals;
    private final double[] rates;
    /** Where R may stop rising or falling: the table's points, and one stationary point on each stretch. */
    private final double[] turningPoints;

    private final FixedPower power;

    Economy(double alpha, double beta, double[] capitals, double[] rates) {
        this.alpha = alpha;
        this.beta = beta;
        this.capitals = capitals;
        this.rates = rates;
        power = new FixedPower(alpha);
        turningPoints = DoubleStream.concat(
                        Arrays.stream(capitals),
                        IntStream.range(1, capitals.length).mapToDouble(i -> {
                            double slope = -taxSlope((capitals[i - 1] + capitals[i]) / 2);
                            return (1 - alpha) * (1 - rates[i] - slope * capitals[i]) / (alpha * slope);
                        }))
                .filter(k -> k > 0 && Double.isFinite(k))
                .sorted()
                .toArray();
    }

    double output(double k) {
        return power.of(k);
    }

    double tax(double k) {
        return k <= capitals[0]
                ? rates[0]
                : k >= capitals[capitals.length - 1]
                        ? rates[rates.length - 1]
                        : Vectors.interpolate(capitals, rates, k);
    }

    double middleOfTable() {
        return Double.parseDouble(Format.significant((capitals[0] + capitals[capitals.length - 1]) / 2, 3));
    }

    /** R(k). */
    double netReturn(double k) {
        return (1 - tax(k)) * alpha * output(k) / k;
    }

    /** m. */
    double shadowValue(double k, double c) {
        return netReturn(k) / c;
    }

    /** The exact range of R over some positive capital stocks. */
    Interval netReturn(Interval k) {
        Interval range = k.through(this::netReturn);
        for (double turningPoint : turningPoints) {
            range = turningPoint > k.low() && turningPoint < k.high()
                    ? range.hull(Interval.of(turningPoint).through(this::netReturn))
                    : range;
        }
        return range;
    }

    Interval nextCapital(Interval k, Interval c) {
        return k.through(this::output).minus(c);
    }

    /** Some of the next capital stocks must be positive. */
    Interval nextConsumption(Interval c, Interval nextCapital) {
        return c.times(netReturn(nextCapital.within(new Interval(1e-300, nextCapital.high()))))
                .times(beta);
    }

    /** From the least capital up. R is monotone between its turns, so none is missed. */
    List<SteadyState> steadyStates() {
        double[] places = DoubleStream.concat(Arrays.stream(turningPoints), DoubleStream.of(1e-30, 1e30))
                .sorted()
                .distinct()
                .map(Math::log)
                .toArray();
        return Arrays.stream(Roots.among(log -> Math.log(beta * netReturn(Math.exp(log))), places))
                .map(Math::exp)
                .mapToObj(this::linearised)
                .toList();
    }

    private SteadyState linearised(double k) {
        double c = output(k) - k;
        double product = alpha * output(k) / k;
        double returnSlope = netReturn(k) * (alpha - 1) / k - taxSlope(k) * product;
        return new SteadyState(k, c, product + 1 - beta * c * returnSlope, product);
    }

    private double taxSlope(double k) {
        int i = (int) Arrays.stream(capitals).filter(point -> point <= k).count();
        return i == 0 || i == capitals.length ? 0 : (rates[i] - rates[i - 1]) / (capitals[i] - capitals[i - 1]);
    }
}
