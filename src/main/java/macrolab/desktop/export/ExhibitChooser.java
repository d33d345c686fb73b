package macrolab.desktop.export;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import macrolab.experiment.exhibits.Exhibit;
import org.controlsfx.control.SearchableComboBox;

/** Chooses one of hundreds of charts and tables, by typing any words of its name. */
final class ExhibitChooser {
    private ExhibitChooser() {}

    static ComboBox<Exhibit> of(String id, String name, List<Exhibit> exhibits) {
        Map<String, String> names = names(exhibits);
        ComboBox<Exhibit> box = new SearchableComboBox<>(FXCollections.observableArrayList(exhibits));
        box.setConverter(Forms.labels(exhibit -> names.getOrDefault(exhibit.id(), exhibit.title())));
        box.setVisibleRowCount(16);
        box.setMaxWidth(Double.MAX_VALUE);
        box.setPrefWidth(0);
        box.getSelectionModel().selectFirst();
        Controls.explain(box, "Click and type to search");
        // The focus goes to the fields inside it, so they need the name.
        box.skinProperty().subscribe(() -> box.getChildrenUnmodifiable().forEach(part -> part.setAccessibleText(name)));
        return Controls.named(id, name, Controls.styled(box, "form-chooser"));
    }

    /** By id. Where titles are alike, each is followed by its file's name. */
    static Map<String, String> names(List<Exhibit> exhibits) {
        Map<String, Long> uses =
                exhibits.stream().collect(Collectors.groupingBy(Exhibit::title, Collectors.counting()));
        return exhibits.stream()
                .collect(Collectors.toMap(
                        Exhibit::id,
                        exhibit -> exhibit.title()
                                + (uses.getOrDefault(exhibit.title(), 0L) > 1 ? " (" + exhibit.id() + ")" : ""),
                        (first, again) -> first));
    }
}
