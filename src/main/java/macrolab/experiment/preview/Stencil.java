package macrolab.experiment.preview;

import java.util.stream.IntStream;
import macrolab.numerics.Vectors;

/**
 * The weights of the polynomial through some positions, of which the first two are the neighbours that it is used between.
 *
 * <p>Its error is estimated from the highest divided difference of the values. A smooth change leaves that near zero. A
 * jump of size J between the two neighbours makes it J times a known weight, so the difference over that weight is the
 * largest jump that could be hiding there.
 */
final class Stencil {
    private final double[] places;
    private final double[] ofTheDifference;
    private final double ofAJump;

    Stencil(double[] places) {
        this.places = places;
        ofTheDifference = Vectors.tabulate(places.length, k -> 1 / distancesFromOthers(k, places[k]));
        ofAJump = Math.abs(IntStream.range(0, places.length)
                .filter(k -> places[k] > places[0])
                .mapToDouble(k -> ofTheDifference[k])
                .sum());
    }

    /** It stays between the two neighbours' values, so shares keep their bounds. */
    double at(double position, double[] values) {
        return Math.max(
                Math.min(values[0], values[1]), Math.min(Math.max(values[0], values[1]), polynomial(position, values)));
    }

    /** The largest hidden jump or, if it is larger, how far the polynomial goes beyond the neighbours, as it does at a peak. */
    double error(double[] values) {
        double middle = (places[0] + places[1]) / 2;
        return Math.max(
                Math.abs(Vectors.dot(ofTheDifference, values)) / ofAJump,
                Math.abs(polynomial(middle, values) - at(middle, values)));
    }

    private double polynomial(double position, double[] values) {
        double sum = 0;
        for (int k = 0; k < places.length; k++) {
            sum += values[k] * ofTheDifference[k] * distancesFromOthers(k, position);
        }
        return sum;
    }

    /** The product of a position's distances from all the places but one. */
    private double distancesFromOthers(int except, double position) {
        double product = 1;
        for (int k = 0; k < places.length; k++) {
            product *= k == except ? 1 : position - places[k];
        }
        return product;
    }
}
