package macrolab.desktop.tools;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.Region;
import macrolab.accounts.BalanceSheets;
import macrolab.accounts.Groups;
import macrolab.desktop.controls.Controls;
import macrolab.experiment.Format;

/** Says which group each sector of a file is consolidated into. */
final class SectorMenu extends MenuButton {
    private static final List<String> GROUPS = List.of("Households", "Corporations", "Government", "Apart");

    private final Map<String, Integer> groupOf = new LinkedHashMap<>();
    private final Runnable changed;
    private boolean edited;

    SectorMenu(Runnable changed) {
        super("Consolidate");
        this.changed = changed;
        setId("data-sectors");
        setMinWidth(Region.USE_PREF_SIZE);
        Controls.explain(this, "Choose the group that each sector belongs to");
    }

    /** The same sectors again keep the user's choices. */
    void offer(List<String> sectors) {
        if (!sectors.equals(List.copyOf(groupOf.keySet()))) {
            Groups guess = BalanceSheets.guess(sectors);
            groupOf.clear();
            for (String sector : sectors) {
                boolean household = guess.households().contains(sector);
                groupOf.put(sector, household ? 0 : guess.corporate().contains(sector) ? 1 : 2);
            }
            edited = false;
            getItems().setAll(sectors.stream().map(this::menu).toList());
        }
    }

    Groups groups() {
        return edited ? new Groups(members(0), members(1), members(2)) : Groups.GUESSED;
    }

    private List<String> members(int group) {
        List<String> members = groupOf.entrySet().stream()
                .filter(entry -> entry.getValue() == group)
                .map(Map.Entry::getKey)
                .toList();
        return members.isEmpty() ? List.of(Groups.NONE) : members;
    }

    private Menu menu(String sector) {
        Menu menu = new Menu();
        menu.setMnemonicParsing(false);
        ToggleGroup choice = new ToggleGroup();
        for (String group : GROUPS) {
            RadioMenuItem item = new RadioMenuItem(group);
            item.setToggleGroup(choice);
            item.selectedProperty()
                    .subscribe(
                            selected -> menu.setText(selected ? Format.brief(sector) + ": " + group : menu.getText()));
            item.setSelected(Objects.equals(groupOf.get(sector), GROUPS.indexOf(group)));
            item.setOnAction(event -> {
                groupOf.put(sector, GROUPS.indexOf(group));
                edited = true;
                changed.run();
            });
            menu.getItems().add(item);
        }
        return menu;
    }
}
