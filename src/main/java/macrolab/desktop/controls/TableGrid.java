package macrolab.desktop.controls;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Table;

/** A table laid out as in a journal: rules above and below, and numbers on the right. */
public final class TableGrid extends ScrollPane {
    private static final int LONG_TEXT = 40;
    private static final int SMALLEST_PERCENT = 70;
    private static final int SCROLL_BAR = 10;

    private final GridPane grid = Controls.styled(new GridPane(), "table-grid");
    private final List<Label> labels = new ArrayList<>();
    private List<?> layout = List.of();
    private String widthStyle = "";
    private double fittedTo;

    public TableGrid() {
        setContent(grid);
        setFitToWidth(true);
    }

    /** While a slider moves only the numbers change, and the labels are reused. */
    public void show(Table table) {
        List<Integer> columns =
                IntStream.range(0, table.header().size()).boxed().toList();
        List<?> needed = List.of(
                table.id(),
                columns.stream().map(table::numeric).toList(),
                table.rows().stream().map(Table.Row::level).toList());
        if (!needed.equals(layout)) {
            layout = needed;
            rebuild(table);
        }
        Iterator<Label> label = labels.iterator();
        table.header().forEach(heading -> label.next().setText(heading));
        table.rows().forEach(row -> row.cells().forEach(cell -> label.next().setText(text(cell))));
        setAccessibleText(table.title());
    }

    /** Sets the type smaller, within reason, sooner than hide a column. */
    @Override
    protected void layoutChildren() {
        if (getWidth() != fittedTo) {
            fittedTo = getWidth();
            for (int percent = 100; percent >= SMALLEST_PERCENT; percent -= 6) {
                grid.setStyle(widthStyle + "-fx-font-size: " + percent + "%;");
                grid.applyCss();
                if (grid.minWidth(-1) <= fittedTo - SCROLL_BAR) {
                    break;
                }
            }
        }
        super.layoutChildren();
    }

    private static String text(Table.Cell cell) {
        return cell instanceof Table.Amount ? Format.typeset(cell.shown()) : cell.shown();
    }

    private void rebuild(Table table) {
        labels.clear();
        grid.getChildren().clear();
        grid.getColumnConstraints().clear();
        int columns = table.header().size();
        boolean[] prose = new boolean[columns];
        for (int column = 0; column < columns; column++) {
            int index = column;
            prose[column] = column > 0
                    && table.rows().stream()
                            .anyMatch(row -> row.cells().get(index).shown().length() > LONG_TEXT);
            ColumnConstraints constraints = new ColumnConstraints();
            constraints.setHgrow(prose[column] ? Priority.ALWAYS : Priority.SOMETIMES);
            grid.getColumnConstraints().add(constraints);
            Label heading = add(table, column, 0, "header");
            heading.setWrapText(true);
            heading.setMinHeight(Region.USE_PREF_SIZE);
        }
        // Across a whole wide screen the eye cannot follow a row from its label to its number.
        boolean anyProse = IntStream.range(0, columns).anyMatch(column -> prose[column]);
        widthStyle = anyProse ? "" : "-fx-max-width: " + (20 + 9 * columns) + "em;";
        fittedTo = 0;
        requestLayout();
        for (int i = 0; i < table.rows().size(); i++) {
            Table.Row row = table.rows().get(i);
            for (int column = 0; column < columns; column++) {
                Label label = add(table, column, i + 1, row.level().name().toLowerCase(Locale.ROOT) + "-row");
                label.setWrapText(prose[column]);
                label.setMinSize(prose[column] ? 160 : Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
                if (column == 0) {
                    label.getStyleClass().add("indent-" + table.indent(row));
                }
            }
        }
    }

    private Label add(Table table, int column, int row, String style) {
        Label label = Controls.styled(
                row == 0 ? new Heading() : new Label(), style, table.numeric(column) ? "numeric" : "words");
        label.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        labels.add(label);
        grid.add(label, column, row);
        return label;
    }

    /** Wraps between words, never inside one. */
    private static final class Heading extends Label {
        @Override
        protected double computeMinWidth(double height) {
            Text words = new Text(getText().replace(' ', '\n'));
            words.setFont(getFont());
            return Math.ceil(words.getLayoutBounds().getWidth()) + snappedLeftInset() + snappedRightInset() + 1;
        }
    }
}
