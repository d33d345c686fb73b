package macrolab.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Checks one value against its parameter's shape and range. */
final class ValueCheck {
    /** How far from 1 probabilities may sum: enough for decimal fractions, and no more. */
    static final double SUM_TOLERANCE = 1e-9;

    private static final String COMMA =
            " That comma is ambiguous: use a point for decimals, nothing between thousands, and brackets round a list.";

    private final Parameter parameter;
    private final boolean stacked;
    private final List<Problem> problems = new ArrayList<>();

    private ValueCheck(Parameter parameter, Value value) {
        this.parameter = parameter;
        stacked = value.depth() == 3;
    }

    static List<Problem> of(Parameter parameter, Value value) {
        ValueCheck check = new ValueCheck(parameter, value);
        check.whole(value);
        return check.problems;
    }

    /** The lengths that depend on other parameters; every value must already have the right form. */
    static List<Problem> lengths(Parameter parameter, Settings settings) {
        Value value = settings.get(parameter);
        Dimension dimension = null;
        if (parameter.shape() instanceof Shape.OneOrEach each && value.depth() == 1) {
            dimension = each.dimension();
        } else if (parameter.shape() instanceof Shape.Transitions transitions && value.depth() == 3) {
            dimension = transitions.per();
        }
        int length = value.items().size();
        if (dimension == null || length == 1 || length == dimension.size(settings)) {
            return List.of();
        }
        return List.of(Problem.of(
                parameter,
                parameter.key() + " is " + Format.brief(value) + ", with " + length + " entries, but the economy has "
                        + Format.plural(dimension.size(settings), dimension.noun()) + "; it must be "
                        + parameter.allowed() + "."));
    }

    private void whole(Value value) {
        Shape shape = parameter.shape();
        if (value.equals(Value.list()) && value.equals(parameter.defaultValue())) {
            return;
        } else if (shape instanceof Shape.Choice choice) {
            if (choice.options().stream().noneMatch(option -> value.equals(Value.of(option.word())))) {
                reject(List.of(), value, parameter.allowed());
            }
        } else if (shape instanceof Shape.OneOrEach each && value.depth() > 0) {
            list(List.of(), value, each.dimension());
        } else if (shape instanceof Shape.Each each) {
            list(List.of(), value, each.dimension());
        } else if (shape instanceof Shape.OverTime path) {
            periods(value, path);
        } else if (shape instanceof Shape.Shares shares) {
            probabilities(List.of(), value, shares.dimension());
        } else if (shape instanceof Shape.Transitions transitions) {
            matrices(value, transitions);
        } else if (!(shape instanceof Shape.OrAutomatic && value.equals(Value.automatic()))) {
            boolean fits = inRange(value) && !(shape instanceof Shape.Whole && value.number() % 1 != 0);
            if (!fits) {
                reject(List.of(), value, parameter.allowed());
            }
        }
    }

    private void periods(Value value, Shape.OverTime path) {
        if (value.depth() == 0) {
            reject(List.of(), value, parameter.allowed() + ", in brackets");
        } else if (value.items().size() > path.limit()) {
            add(
                    List.of(),
                    Format.plural(value.items().size(), path.period()) + " long; the limit is "
                            + Format.plural(path.limit(), path.period()) + ".");
        } else {
            entries(List.of(), value);
        }
    }

    private void entries(List<Integer> path, Value list) {
        for (int i = 0; i < list.items().size(); i++) {
            if (!inRange(list.items().get(i))) {
                reject(extended(path, i), list.items().get(i), "a number " + parameter.range());
            }
        }
    }

    private void matrices(Value value, Shape.Transitions shape) {
        Dimension per = shape.per();
        if (per == null || value.depth() != 3) {
            matrix(List.of(), value, shape.dimension());
        } else if (withinLimit(List.of(), value, per)) {
            int size = value.items().get(0).items().size();
            for (int i = 0; i < value.items().size(); i++) {
                Value matrix = value.items().get(i);
                if (matrix.items().size() == size) {
                    matrix(List.of(i), matrix, shape.dimension());
                } else {
                    reject(List.of(i), matrix, "a matrix of " + Format.plural(size, "row") + ", like the first");
                }
            }
        }
    }

    private void matrix(List<Integer> path, Value matrix, Dimension dimension) {
        if (matrix.depth() != 2) {
            reject(path, matrix, parameter.allowed());
        } else if (withinLimit(path, matrix, dimension)) {
            int size = matrix.items().size();
            for (int i = 0; i < size; i++) {
                Value row = matrix.items().get(i);
                if (row.items().size() == size) {
                    probabilities(extended(path, i), row, dimension);
                } else {
                    String allowed = "a list of " + Format.plural(size, "number") + ", as the matrix is square";
                    reject(extended(path, i), row, allowed);
                }
            }
        }
    }

    private void probabilities(List<Integer> path, Value row, Dimension dimension) {
        if (list(path, row, dimension)) {
            double sum = row.numbers().stream().mapToDouble(Double::doubleValue).sum();
            if (Math.abs(sum - 1) > SUM_TOLERANCE) {
                add(path, Format.brief(row) + ", which sums to " + Format.significant(sum, 10) + "; it must sum to 1.");
            }
        }
    }

    private boolean list(List<Integer> path, Value list, Dimension dimension) {
        if (list.items().isEmpty()) {
            reject(path, list, parameter.allowed());
            return false;
        }
        int before = problems.size();
        if (withinLimit(path, list, dimension)) {
            entries(path, list);
        }
        return problems.size() == before;
    }

    private boolean withinLimit(List<Integer> path, Value list, Dimension dimension) {
        // One more than the limit leaves room for a state such as death, which is listed and not counted.
        boolean within = list.items().size() <= dimension.limit() + 1;
        if (!within) {
            String limit = Format.plural(dimension.limit(), dimension.noun());
            add(path, list.items().size() + " entries long; the limit is " + limit + ".");
        }
        return within;
    }

    private boolean inRange(Value value) {
        return value instanceof Value.Scalar && parameter.range().contains(value.number());
    }

    private void reject(List<Integer> path, Value value, String allowed) {
        String shown = value.equals(Value.automatic()) ? "null or automatic" : Format.brief(value);
        boolean comma = value instanceof Value.Word word && word.text().matches(".*\\d, ?\\d.*");
        add(path, shown + "; it must be " + allowed + "." + (comma ? COMMA : ""));
    }

    private void add(List<Integer> path, String complaint) {
        problems.add(new Problem(0, parameter.key(), path, place(path) + " is " + complaint));
    }

    /** Such as "householdTransitions row 2, column 1". */
    private String place(List<Integer> path) {
        List<String> levels = parameter.shape() instanceof Shape.Transitions
                ? List.of("matrix", "row", "column").subList(stacked ? 0 : 1, 3)
                : List.of("entry");
        StringBuilder place = new StringBuilder(parameter.key());
        for (int i = 0; i < path.size(); i++) {
            place.append(i == 0 ? " " : ", ").append(levels.get(i)).append(' ').append(path.get(i) + 1);
        }
        return place.toString();
    }

    private static List<Integer> extended(List<Integer> path, int index) {
        return Stream.concat(path.stream(), Stream.of(index)).toList();
    }
}
