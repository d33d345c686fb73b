package macrolab.desktop.editor;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import macrolab.desktop.controls.Choosers;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.Problem;
import macrolab.experiment.Scenario;
import macrolab.experiment.Section;
import macrolab.experiment.Shape;
import macrolab.experiment.pages.Labels;
import org.kordamp.ikonli.feather.Feather;

/** The policy or the calibration: a row for each value, and a column for the baseline and each reform. */
final class ParameterSheet implements EditorPart {
    private final EditorModel editor;
    private final boolean policy;
    private final VBox box = Controls.vbox("sheet");
    private List<Outline.Row> outline = List.of();
    private int columns;
    private final Map<Section, Boolean> opened = new HashMap<>();
    private Optional<Scenario> openedIn = Optional.empty();
    private List<EditorPart> parts = List.of();

    ParameterSheet(EditorModel editor, boolean policy) {
        this.editor = editor;
        this.policy = policy;
    }

    @Override
    public Node node() {
        return box;
    }

    @Override
    public void refresh(EditorModel.State state) {
        Optional<Scenario> document =
                Optional.of(state.draft().opened().withReforms(List.of()).withSource(""));
        if (!openedIn.equals(document)) {
            openedIn = document;
            opened.clear();
        }
        List<Outline.Row> rows = Outline.of(state, policy, opened);
        // A fold must not close under a slider that has come back to its default.
        for (Outline.Row row : rows) {
            if (row instanceof Outline.Fold fold && fold.open()) {
                opened.put(fold.section(), true);
            }
        }
        if (!rows.equals(outline) || columns != state.draft().columns()) {
            rebuild(rows, state.draft().columns());
        }
        // Rebuilding moves the focus, which can commit a cell and so change the state.
        parts.forEach(part -> part.refresh(editor.now()));
    }

    /** Rows that stay keep their controls, and with them the focus and anything half typed. */
    private void rebuild(List<Outline.Row> rows, int newColumns) {
        List<EditorPart> rebuilt = new ArrayList<>();
        for (Outline.Row row : rows) {
            int old = newColumns == columns ? outline.indexOf(row) : -1;
            rebuilt.add(old >= 0 ? parts.get(old) : part(row, newColumns));
        }
        Node focused = box.getScene() == null ? null : box.getScene().getFocusOwner();
        outline = rows;
        columns = newColumns;
        parts = rebuilt;
        List<Node> nodes = rebuilt.stream().map(EditorPart::node).toList();
        box.getChildren().retainAll(nodes);
        for (int i = 0; i < nodes.size(); i++) {
            if (i >= box.getChildren().size() || !box.getChildren().get(i).equals(nodes.get(i))) {
                box.getChildren().remove(nodes.get(i));
                box.getChildren().add(i, nodes.get(i));
            }
        }
        if (focused != null && focused.getScene() == null && focused.getId() != null) {
            // An id may have a dot, which a selector would take for a class.
            box.lookupAll("*").stream()
                    .filter(node -> focused.getId().equals(node.getId()))
                    .findFirst()
                    .ifPresent(Node::requestFocus);
        }
    }

    private EditorPart part(Outline.Row row, int columnCount) {
        if (row instanceof Outline.Title title) {
            return ValueRow.titled(editor, title, columnCount);
        } else if (row instanceof Outline.Entry entry) {
            return ValueRow.entry(editor, entry, columnCount);
        } else if (row instanceof Outline.Matrix matrix) {
            return new MatrixGrid(editor, matrix);
        } else if (row instanceof Outline.Count count) {
            return CountRow.of(editor, count.dimension());
        } else if (row instanceof Outline.Faults faults) {
            return faults(faults.parameter());
        } else if (row instanceof Outline.Fold fold) {
            return EditorPart.of(toggle(fold), state -> {});
        } else if (row instanceof Outline.Heading heading) {
            return EditorPart.of(Controls.label(heading.title(), "section-heading"), state -> {});
        }
        return new ImpliedRows(editor);
    }

    private Button toggle(Outline.Fold fold) {
        Section section = fold.section();
        Button button =
                Controls.button(section.title(), fold.open() ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT, () -> {
                    opened.put(section, !fold.open());
                    refresh(editor.now());
                });
        button.setId("fold-" + Choosers.fileName(section.title()));
        button.setAccessibleText(section.title() + (fold.open() ? ", open" : ", folded"));
        return Controls.styled(button, Styles.FLAT, "fold");
    }

    private static EditorPart faults(Parameter parameter) {
        Label label = Controls.withId("fault-" + parameter.key(), Controls.paragraph("", "fault"));
        return EditorPart.of(label, state -> {
            String text = state.problems().stream()
                    .filter(problem -> problem.key().equals(parameter.key()))
                    .limit(3)
                    .map(problem -> ColumnHeader.title(problem.column()) + ": " + Labels.of(problem, state.model())
                            + inFiles(parameter, problem, state))
                    .collect(joining("\n"));
            Controls.say(label, text);
        });
    }

    /** A message speaks of the value that a file would hold, which a cell in other units does not show. */
    private static String inFiles(Parameter parameter, Problem problem, EditorModel.State state) {
        return parameter.shownIn().isPresent() && parameter.shape() instanceof Shape.Whole
                ? " That counts " + parameter.unit() + ": "
                        + Format.exact(parameter.range().high()) + " are "
                        + parameter.spoken(parameter.range().high(), state.lastValid(problem.column())) + "."
                : "";
    }
}
