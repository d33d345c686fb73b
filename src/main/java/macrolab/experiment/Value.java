package macrolab.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What a parameter is set to. Its {@code toString} is the value as a scenario file would spell it. */
public sealed interface Value {

    /** One number. */
    record Scalar(double number) implements Value {
        public Scalar {
            number += 0.0; // Turns −0 into 0, so that equal settings compare equal.
        }

        @Override
        public String toString() {
            return Format.exact(number);
        }
    }

    /** One word. */
    record Word(String text) implements Value {
        @Override
        public String toString() {
            return '"' + text + '"';
        }
    }

    /** A list, or as a list of lists a matrix. */
    record Array(List<Value> items) implements Value {
        public Array {
            items = List.copyOf(items);
        }

        @Override
        public String toString() {
            return items.toString();
        }
    }

    /** No value. */
    record Automatic() implements Value {
        @Override
        public String toString() {
            return "automatic";
        }
    }

    /** Leaves the choice to the model. */
    static Value automatic() {
        return new Automatic();
    }

    static Value of(double number) {
        return new Scalar(number);
    }

    static Value of(String word) {
        return new Word(word);
    }

    static Value list(double... numbers) {
        return new Array(Arrays.stream(numbers).mapToObj(Value::of).toList());
    }

    static Value list(List<Double> numbers) {
        return new Array(numbers.stream().map(number -> of(number)).toList());
    }

    static Value rows(Value... rows) {
        return new Array(List.of(rows));
    }

    /** The items of a list; other values have none. */
    default List<Value> items() {
        return List.of();
    }

    /** The number in a scalar. */
    default double number() {
        throw new IllegalStateException(this + " is not a number");
    }

    /** The numbers in a list of scalars. */
    default List<Double> numbers() {
        return items().stream().map(Value::number).toList();
    }

    /** 0 for a single value, 1 for a list, 2 for a matrix, judging by the first item at each level. */
    default int depth() {
        if (this instanceof Array) {
            return items().isEmpty() ? 1 : 1 + items().get(0).depth();
        }
        return 0;
    }

    /** The item at a path of indices, if there is one. */
    default Optional<Value> at(List<Integer> path) {
        if (path.isEmpty()) {
            return Optional.of(this);
        }
        int index = path.get(0);
        return index < items().size() ? items().get(index).at(path.subList(1, path.size())) : Optional.empty();
    }

    /** This value with the item at an existing path replaced. */
    default Value with(List<Integer> path, Value item) {
        if (path.isEmpty()) {
            return item;
        }
        List<Value> items = new ArrayList<>(items());
        items.set(path.get(0), items.get(path.get(0)).with(path.subList(1, path.size()), item));
        return new Array(items);
    }
}
