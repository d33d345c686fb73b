package macrolab.desktop;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import macrolab.experiment.Parameter;

/** The policy or the calibration: a row for each value, and a column for the baseline and each reform. */
final class ParameterSheet implements EditorPart {
    private final EditorModel editor;
    private final boolean policy;
    private final VBox box = Controls.styled(new VBox(), "sheet");
    private List<Outline.Row> outline = List.of();
    private int columns;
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
        List<Outline.Row> rows = Outline.of(state, policy);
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
            Optional.ofNullable(box.lookup("#" + focused.getId())).ifPresent(Node::requestFocus);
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
            return new CountRow(editor, count.dimension());
        } else if (row instanceof Outline.Faults faults) {
            return faults(faults.parameter());
        } else if (row instanceof Outline.Heading heading) {
            return EditorPart.of(Controls.label(heading.title(), "section-heading"), state -> {});
        }
        return new ImpliedRows();
    }

    private static EditorPart faults(Parameter parameter) {
        Label label = Controls.paragraph("", "fault");
        label.setId("fault-" + parameter.key());
        return EditorPart.of(label, state -> {
            label.setText(state.problems().stream()
                    .filter(problem -> problem.key().equals(parameter.key()))
                    .limit(3)
                    .map(problem -> ColumnHeader.title(problem.column()) + ": " + problem.message())
                    .collect(joining("\n")));
            Controls.show(label, !label.getText().isEmpty());
        });
    }
}
