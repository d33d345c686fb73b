package macrolab.experiment.monetary;

import java.util.function.IntToDoubleFunction;

/**
 * An economy in which policy sets inflation and the bill rate, in each aggregate state z. Rates are fractions a period.
 *
 * @param <E> the economy's own type
 */
public interface Monetary<E> {
    int aggregateStates();

    /** One plus inflation. */
    double inflationFactor(int z);

    double billRate(int z);

    /** With the same inflation in every state. */
    E withInflation(double rate);

    E withBillRates(IntToDoubleFunction inState);
}
