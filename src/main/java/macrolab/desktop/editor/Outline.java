package macrolab.desktop.editor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import macrolab.desktop.state.Cell;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.Dimension;
import macrolab.experiment.Parameter;
import macrolab.experiment.Section;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;

/** The rows that a sheet of the editor needs. Controls are rebuilt only when these change. */
final class Outline {
    /** One row. */
    sealed interface Row {}

    record Heading(String title) implements Row {}

    /** The heading of a section that can be folded away. */
    record Fold(Section section, boolean open) implements Row {}

    /** The name of a parameter, with its cells if it has one value a column. */
    record Title(Parameter parameter, boolean single, Optional<Dimension> splittable) implements Row {}

    /** One entry of a list. */
    record Entry(Parameter parameter, int index, String label) implements Row {}

    /** One matrix of the selected column. */
    record Matrix(Cell corner, String caption, List<String> labels) implements Row {}

    /** Where a parameter's faults are explained. */
    record Faults(Parameter parameter) implements Row {}

    /** Adds and removes states. */
    record Count(Dimension dimension) implements Row {}

    /** The model's implied values. */
    record Implied() implements Row {}

    private final EditorModel.State state;
    private final List<Row> rows = new ArrayList<>();
    private final Set<Dimension> counted = new HashSet<>();

    private Outline(EditorModel.State state) {
        this.state = state;
    }

    /** @param opened the folds that the user has opened or closed; the others are open if anything in them is set */
    static List<Row> of(EditorModel.State state, boolean policy, Map<Section, Boolean> opened) {
        Outline outline = new Outline(state);
        Map<Section, List<Parameter>> sections = state.model().parameters().stream()
                .filter(parameter -> parameter.section().policy() == policy && outline.matters(parameter))
                .collect(Collectors.groupingBy(Parameter::section, LinkedHashMap::new, Collectors.toList()));
        sections.forEach((section, parameters) -> {
            if (!section.folded()) {
                // What the first section implies follows the folds that go with it.
                long headings =
                        outline.rows.stream().filter(Heading.class::isInstance).count();
                if (policy && headings == 1) {
                    outline.rows.add(new Implied());
                }
                outline.rows.add(new Heading(section.title()));
                parameters.forEach(outline::add);
                return;
            }
            boolean open = parameters.stream().anyMatch(outline::faulty)
                    || opened.getOrDefault(section, parameters.stream().anyMatch(outline::set));
            outline.rows.add(new Fold(section, open));
            parameters.stream().filter(any -> open).forEach(outline::add);
        });
        if (policy && !outline.rows.contains(new Implied())) {
            outline.rows.add(new Implied());
        }
        return outline.rows;
    }

    private boolean faulty(Parameter parameter) {
        return state.problems().stream().anyMatch(problem -> problem.key().equals(parameter.key()));
    }

    private boolean set(Parameter parameter) {
        return IntStream.range(0, state.draft().columns())
                .anyMatch(column -> !state.draft().whole(column, parameter).equals(parameter.defaultValue()));
    }

    /** One that has no effect is hidden, unless it has been set and the user may want it back. */
    private boolean matters(Parameter parameter) {
        boolean hasEffect = IntStream.range(0, state.draft().columns())
                .anyMatch(
                        column -> parameter.idleBecause(state.lastValid(column)).isEmpty());
        return set(parameter) || faulty(parameter) || (hasEffect && !parameter.tuckedAway());
    }

    private void add(Parameter parameter) {
        Shape shape = parameter.shape();
        if (shape instanceof Shape.OneOrEach each) {
            boolean split = state.draft().longest(parameter) > 1;
            rows.add(new Title(parameter, !split, several(each.dimension())));
            if (split) {
                entries(parameter, each.dimension());
            }
        } else if (shape.along().isPresent()) {
            count(shape.along().get());
            rows.add(new Title(parameter, false, Optional.empty()));
            entries(parameter, shape.along().get());
        } else if (shape instanceof Shape.Transitions transitions) {
            matrices(parameter, transitions);
        } else {
            rows.add(new Title(parameter, true, Optional.empty()));
        }
        rows.add(new Faults(parameter));
    }

    private void entries(Parameter parameter, Dimension dimension) {
        Settings widest = Collections.max(state.lastValid(), Comparator.comparingInt(dimension::size));
        for (int index = 0; index < state.draft().longest(parameter); index++) {
            rows.add(new Entry(parameter, index, dimension.label(widest, index)));
        }
    }

    private void matrices(Parameter parameter, Shape.Transitions shape) {
        int column = state.selected();
        Settings settings = state.lastValid(column);
        Dimension per = shape.per();
        count(shape.dimension());
        rows.add(new Title(parameter, false, per == null ? Optional.empty() : several(per)));
        Value value = state.draft().whole(column, parameter);
        boolean stacked = value.depth() == 3;
        List<Value> matrices = stacked ? value.items() : List.of(value);
        for (int i = 0; i < matrices.size(); i++) {
            rows.add(new Matrix(
                    new Cell(column, parameter, stacked ? List.of(i) : List.of()),
                    ColumnHeader.title(column) + (stacked && per != null ? ", next " + per.label(settings, i) : ""),
                    IntStream.range(0, matrices.get(i).items().size())
                            .mapToObj(index -> shape.dimension().label(settings, index))
                            .toList()));
        }
    }

    private void count(Dimension dimension) {
        if (dimension.resizable() && counted.add(dimension)) {
            rows.add(new Count(dimension));
        }
    }

    private Optional<Dimension> several(Dimension dimension) {
        return Optional.of(dimension).filter(any -> dimension.size(state.lastValid(0)) > 1);
    }
}
