package macrolab.experiment.exhibits;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import macrolab.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** An unchangeable array of numbers. NaN marks a gap. */
public final class Numbers {
    private final double[] values;

    private Numbers(double[] values) {
        this.values = values;
    }

    public static Numbers of(double... values) {
        return new Numbers(values.clone());
    }

    public static Numbers tabulate(int size, IntToDoubleFunction valueAt) {
        return new Numbers(Vectors.tabulate(size, valueAt));
    }

    public static <T> Numbers from(List<T> items, ToDoubleFunction<? super T> value) {
        return tabulate(items.size(), i -> value.applyAsDouble(items.get(i)));
    }

    public int size() {
        return values.length;
    }

    public double get(int index) {
        return values[index];
    }

    public double[] toArray() {
        return values.clone();
    }

    public DoubleStream stream() {
        return Arrays.stream(values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Numbers numbers && Arrays.equals(values, numbers.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }

    public Numbers times(double factor) {
        return factor == 1 ? this : tabulate(size(), i -> factor * get(i));
    }

    /** No more than the first so many. */
    public Numbers first(int count) {
        return tabulate(Math.min(count, size()), this::get);
    }
}
