package macrolab.desktop.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.Format;
import macrolab.experiment.Reading;

/** What each column's settings imply, such as interest rates. */
final class ImpliedRows implements EditorPart {
    private final VBox box = Controls.vbox("implied");
    private final List<List<Label>> values = new ArrayList<>();
    private List<String> labels = List.of();

    private final EditorModel editor;

    ImpliedRows(EditorModel editor) {
        this.editor = editor;
    }

    @Override
    public Node node() {
        return box;
    }

    @Override
    public void refresh(EditorModel.State state) {
        int columns = state.draft().columns();
        List<List<Reading>> byColumn = IntStream.range(0, columns)
                .mapToObj(column -> column == 0
                        ? state.model().implied(state.lastValid(0))
                        : state.model()
                                .impliedByReform(
                                        state.lastValid(0),
                                        state.lastValid(column).with(editor.solvedFor(column))))
                .toList();
        List<Reading> rows = byColumn.get(0);
        if (!rows.stream().map(Reading::label).toList().equals(labels)) {
            rebuild(rows, columns);
        }
        for (int row = 0; row < labels.size(); row++) {
            String label = labels.get(row);
            for (int column = 0; column < columns; column++) {
                String text = byColumn.get(column).stream()
                        .filter(reading -> state.valid() && reading.label().equals(label))
                        .map(reading -> Format.typeset(Format.fixed(reading.value(), reading.decimals())))
                        .findFirst()
                        .orElse("–");
                values.get(row).get(column).setText(text);
            }
        }
        Controls.show(box, !labels.isEmpty());
    }

    private void rebuild(List<Reading> readings, int columns) {
        labels = readings.stream().map(Reading::label).toList();
        List<String> units = readings.stream().map(Reading::unit).distinct().toList();
        boolean shared = units.size() == 1 && !units.get(0).isEmpty();
        values.clear();
        box.getChildren().setAll(Controls.label("Implied" + (shared ? ", " + units.get(0) : ""), "section-heading"));
        for (Reading reading : readings) {
            Label name = Controls.paragraph(reading.label().replace(" = ", "\u00a0=\u00a0")
                    + (shared || reading.unit().isEmpty() ? "" : ", " + reading.unit()));

            List<Label> cells = IntStream.range(0, columns)
                    .mapToObj(column -> Controls.label("", "reading"))
                    .toList();
            values.add(cells);
            HBox line = Controls.hbox("reading-row", name, Controls.spring());
            line.getChildren().addAll(cells);
            box.getChildren().add(line);
        }
    }
}
