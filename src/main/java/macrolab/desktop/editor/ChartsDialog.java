package macrolab.desktop.editor;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.Format;
import macrolab.language.contents.Annotations;
import macrolab.language.contents.Annotations.Period;
import macrolab.language.contents.Annotations.Unit;
import macrolab.language.contents.ChartChoice;
import macrolab.language.contents.ModelFile;
import macrolab.language.contents.Symbol;
import macrolab.language.syntax.ModelFileParser;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Chooses a model file's charts and their units. The choice is written into the text, so it is undone and saved with it. */
public final class ChartsDialog {
    private final ModelFile file;
    private final Map<String, Unit> units;
    private final ComboBox<Period> period;
    private final ComboBox<Symbol> across;
    private final ComboBox<Symbol> up;
    private final Label count = Controls.label("", "hint");
    private final Dialog<ButtonType> dialog = new Dialog<>();

    private ChartsDialog(ModelFile file) {
        this.file = file;
        ChartChoice now = ChartChoice.of(file);
        units = new LinkedHashMap<>(now.units());
        period = Forms.chooser(
                "chart-period",
                "Length of a period",
                List.of(Period.values()),
                each -> each == Period.PERIOD ? "not stated" : "a " + each.word());
        period.setValue(file.annotations().period());
        across = phaseChooser("phase-across", "Horizontal axis", now.phase(), 0);
        up = phaseChooser("phase-up", "Vertical axis", now.phase(), 1);
        dialog.getDialogPane().getButtonTypes().setAll(ButtonType.OK, ButtonType.CANCEL);
        dialog.getDialogPane()
                .setContent(Controls.vbox(
                        "form",
                        Controls.paragraph(
                                "Percent is of the steady state. For a rate or a share, choose points. If no period is stated, annualising assumes quarters.",
                                "hint"),
                        Controls.tall(variableList()),
                        count,
                        Forms.row(new Label("A period is"), period),
                        Forms.row(new Label("Phase diagram of"), up, new Label("against"), across)));
        dialog.getDialogPane().setPrefWidth(640);
        dialog.setResizable(true);
        showCount();
    }

    /** The editor must hold a model file that can be read. */
    public static void show(EditorModel editor, Node owner) {
        String text = editor.now().model().text();
        ChartsDialog chooser = new ChartsDialog(ModelFileParser.parse(text));
        Dialogs.owned(chooser.dialog, owner, "Charts")
                .showAndWait()
                .filter(ButtonType.OK::equals)
                .ifPresent(any -> editor.setText(chooser.writtenInto(text)));
    }

    private String writtenInto(String text) {
        List<String> phase = Stream.of(across, up)
                .map(chooser -> chooser.getValue().name())
                .distinct()
                .toList();
        return Annotations.withCharts(text, period.getValue(), units, phase.size() == 2 ? phase : List.of());
    }

    private ComboBox<Symbol> phaseChooser(String id, String name, List<String> phase, int axis) {
        ComboBox<Symbol> chooser = Forms.chooser(id, name, file.variables(), Symbol::name);
        file.variables().stream()
                .filter(variable -> phase.indexOf(variable.name()) == axis)
                .forEach(chooser::setValue);
        return chooser;
    }

    /** A list view makes only the rows on show, and a file may have hundreds. Charted variables come first. */
    private Node variableList() {
        List<String> order = List.copyOf(units.keySet());
        ListView<Symbol> list = Controls.named("chart-variables", "Variables", new ListView<>());
        list.getItems()
                .setAll(file.variables().stream()
                        .sorted(Comparator.comparingInt(variable ->
                                order.contains(variable.name()) ? order.indexOf(variable.name()) : order.size()))
                        .toList());
        list.setCellFactory(any -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Symbol variable, boolean empty) {
                super.updateItem(variable, empty);
                setGraphic(variable == null || empty ? null : row(variable));
            }
        });
        list.setPrefHeight(340);
        return list;
    }

    private Node row(Symbol variable) {
        String name = variable.name();
        CheckBox shown = Controls.withId(
                "chart-" + name, new CheckBox(StringUtils.abbreviate(variable.labelAndName(), "…", 48)));
        shown.setMnemonicParsing(false);
        shown.setSelected(units.containsKey(name));
        ComboBox<Unit> unit =
                Forms.chooser("unit-" + name, "Unit of " + name, List.of(Unit.values()), ChartsDialog::label);
        unit.setValue(units.getOrDefault(name, ChartChoice.usualUnit(file)));
        unit.disableProperty().bind(shown.selectedProperty().not());
        Runnable changed = () -> {
            units.compute(name, (key, old) -> shown.isSelected() ? unit.getValue() : null);
            showCount();
        };
        shown.selectedProperty().subscribe((before, after) -> changed.run());
        unit.valueProperty().subscribe((before, after) -> changed.run());
        return Forms.row(shown, Controls.spring(), unit);
    }

    private static String label(Unit unit) {
        return switch (unit) {
            case LEVEL -> "Level";
            case PERCENT -> "Percent";
            case LOG -> "Percent, of a log";
            case POINTS -> "Points (× 100)";
            case ANNUALISED -> "Annualised points";
        };
    }

    private void showCount() {
        boolean allowed = !units.isEmpty() && units.size() <= ChartChoice.MOST;
        count.setText(Format.plural(units.size(), "variable") + " chosen"
                + (allowed ? ", four to a page." : "; choose from 1 to " + ChartChoice.MOST + "."));
        dialog.getDialogPane().lookupButton(ButtonType.OK).setDisable(!allowed);
    }
}
