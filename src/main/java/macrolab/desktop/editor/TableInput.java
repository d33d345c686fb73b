package macrolab.desktop.editor;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import macrolab.desktop.controls.Choosers;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.state.Cell;
import macrolab.desktop.state.Draft;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.files.Imported;
import macrolab.files.ParameterTable;
import macrolab.files.Sheet;
import macrolab.files.ValueImport;
import org.apache.commons.lang3.StringUtils;

/** Brings a pasted or imported table into the editor, as one edit. */
public final class TableInput {
    private TableInput() {}

    /**
     * Asks for a table, and imports it.
     *
     * @param parameter the one that the file holds; if empty, the file names its parameters
     */
    public static void chooseFile(EditorModel editor, Node owner, Optional<Parameter> parameter) {
        String title = "Import " + parameter.map(Parameter::phrase).orElse("a table of parameters");
        Choosers.toOpen(owner, title, "Tables", Choosers.TABLE_ENDINGS)
                .ifPresent(file -> importFile(editor, owner, file, parameter));
    }

    public static void importFile(EditorModel editor, Node owner, Path file, Optional<Parameter> parameter) {
        Dialogs.attempt(owner, file.getFileName() + " was not imported", () -> {
            Sheet sheet = Sheet.read(file);
            EditorModel.State state = editor.now();
            Imported imported = parameter.isPresent()
                    ? ValueImport.of(sheet, parameter.get(), state.lastValid(state.selected()))
                    : ParameterTable.of(sheet, state.model());
            apply(editor, state.selected(), imported);
        });
    }

    /** One cell's worth is left to the text field. */
    static boolean isTable(String text) {
        return StringUtils.containsAny(text.strip(), '\n', '\r', '\t', ';');
    }

    /** Named rows set their parameters; bare numbers fill the cells from this one on, or replace its whole list or matrix. */
    static void paste(EditorModel editor, Cell cell, String text) {
        Sheet sheet = Sheet.parse(text);
        EditorModel.State state = editor.now();
        if (ParameterTable.describes(sheet, state.model())) {
            apply(editor, cell.column(), ParameterTable.of(sheet, state.model()));
            return;
        }
        boolean fillsCells = cell.path().isEmpty()
                ? !(cell.parameter().shape() instanceof Shape.OverTime)
                : !atStart(cell) || onlyARow(sheet, cell);
        List<List<Double>> numbers =
                fillsCells ? ValueImport.numbers(sheet, cell.parameter().percent()) : List.of();
        if (numbers.isEmpty()) {
            apply(editor, cell.column(), whole(sheet, cell, state));
            return;
        }
        Draft draft = state.draft();
        for (int row = 0; row < numbers.size(); row++) {
            for (int across = 0; across < numbers.get(row).size(); across++) {
                Cell target = offset(draft, cell, row, across);
                // Each parameter decides for itself whether "5%" is 5 or 0.05.
                List<List<Double>> own =
                        ValueImport.numbers(sheet, target.parameter().percent());
                draft = draft.with(
                        target, state.stored(target, Value.of(own.get(row).get(across))));
            }
        }
        Draft filled = draft;
        editor.edit(any -> filled);
    }

    private static boolean atStart(Cell cell) {
        return cell.path().stream().skip(Math.max(0, cell.path().size() - 2)).allMatch(index -> index == 0);
    }

    private static boolean onlyARow(Sheet sheet, Cell cell) {
        return cell.path().size() > 1 && sheet.height() == 1;
    }

    /** One matrix pasted on one of several replaces just that one. */
    private static Imported whole(Sheet sheet, Cell cell, EditorModel.State state) {
        Parameter parameter = cell.parameter();
        Imported imported = ValueImport.of(sheet, parameter, state.lastValid(cell.column()));
        Value value = new Settings(imported.values()).get(parameter);
        if (cell.path().size() < 3 || value.depth() == 3) {
            return imported;
        }
        Value all =
                state.draft().whole(cell.column(), parameter).with(cell.path().subList(0, 1), value);
        return new Imported(Map.of(parameter.key(), all), imported.notices());
    }

    /** The cell so many rows down and so many across, as the editor lays them out. */
    private static Cell offset(Draft draft, Cell from, int down, int across) {
        List<Integer> path = new ArrayList<>(from.path());
        List<Parameter> below = draft.model().parameters().stream()
                .filter(parameter -> parameter.section().equals(from.parameter().section()))
                .dropWhile(parameter -> !parameter.equals(from.parameter()))
                .toList();
        Optional<Cell> target;
        if (path.size() >= 2) {
            path.set(path.size() - 2, path.get(path.size() - 2) + down);
            path.set(path.size() - 1, path.get(path.size() - 1) + across);
            target = Optional.of(new Cell(from.column(), from.parameter(), path));
        } else if (path.size() == 1) {
            target = Optional.of(new Cell(from.column() + across, from.parameter(), List.of(path.get(0) + down)))
                    .filter(cell -> down + path.get(0) < draft.longest(from.parameter()));
        } else {
            target = below.stream()
                    .skip(down)
                    .findFirst()
                    .filter(Parameter::sweepable)
                    .map(parameter -> new Cell(from.column() + across, parameter, path));
        }
        return target.filter(cell ->
                        cell.column() < draft.columns() && draft.value(cell).isPresent())
                .orElseThrow(() -> new BadInputException("The pasted numbers do not fit from this cell on: row "
                        + (down + 1) + ", column " + (across + 1) + " has no cell to go in."));
    }

    private static void apply(EditorModel editor, int column, Imported imported) {
        editor.edit(draft -> draft.with(column, imported.values()));
        List<String> labels = imported.values().keySet().stream()
                .map(key -> editor.now().model().parameter(key).phrase())
                .toList();
        String what = labels.size() > 4 ? labels.size() + " parameters" : Format.series(labels, "and");
        String notices = imported.notices().stream().map(notice -> " " + notice).collect(joining());
        editor.notice("Imported " + what + " into " + ColumnHeader.title(column) + "." + notices);
    }
}
