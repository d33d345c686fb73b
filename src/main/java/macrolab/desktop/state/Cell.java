package macrolab.desktop.state;

import static java.util.stream.Collectors.joining;

import java.util.List;
import macrolab.experiment.Parameter;
import macrolab.experiment.Problem;

/**
 * One editable value.
 *
 * @param column 0 for the baseline, 1 for the first reform
 * @param path the indices within a list or a matrix; empty for a single value
 */
public record Cell(int column, Parameter parameter, List<Integer> path) {
    public Cell inColumn(int other) {
        return new Cell(other, parameter, path);
    }

    /** Such as "inflation-1" or "wages-0-2". */
    public String id() {
        return parameter.key() + "-" + column
                + path.stream().map(index -> "-" + index).collect(joining());
    }

    public boolean hasFault(Problem problem) {
        List<Integer> at = problem.path();
        return problem.column() == column
                && problem.key().equals(parameter.key())
                && (at.size() <= path.size() ? path.subList(0, at.size()).equals(at) : path.isEmpty());
    }
}
