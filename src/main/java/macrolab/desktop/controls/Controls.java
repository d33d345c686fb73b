package macrolab.desktop.controls;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls, made the same way everywhere. */
public final class Controls {
    private Controls() {}

    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styles);
        return label;
    }

    /** Wraps, and is never cut short to save height. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Button button(String text, Ikon icon, Runnable action) {
        Button button = new Button(text, new FontIcon(icon));
        button.setOnAction(event -> action.run());
        button.setMinWidth(Region.USE_PREF_SIZE);
        return button;
    }

    /** Its name is for the tooltip and for screen readers. */
    public static Button iconButton(String name, Ikon icon, Runnable action) {
        return asIcon(button("", icon, action), name);
    }

    public static MenuButton iconMenu(String name, Ikon icon) {
        MenuButton menu = asIcon(new MenuButton("", new FontIcon(icon)), name);
        menu.getStyleClass().add("no-arrow");
        return menu;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = item(text, action);
        item.setAccelerator(KeyCombination.keyCombination(keys));
        return item;
    }

    /** Help for the pointer and for screen readers. Tooltips are slow to make, so each waits for its first visit. */
    public static void explain(Node node, String text) {
        node.setAccessibleHelp(text);
        if (node.getOnMouseEntered() == null) {
            node.setOnMouseEntered(first -> {
                Tooltip tooltip = new Tooltip();
                tooltip.textProperty().bind(node.accessibleHelpProperty());
                tooltip.setWrapText(true);
                tooltip.setMaxWidth(380);
                tooltip.setShowDelay(Duration.millis(400));
                tooltip.setShowDuration(Duration.INDEFINITE);
                Tooltip.install(node, tooltip);
                node.setOnMouseEntered(later -> {});
            });
        }
    }

    /** Buttons of which exactly one stays selected. */
    public static SegmentedButton segments(ToggleButton... buttons) {
        SegmentedButton segments = new SegmentedButton(buttons);
        for (ToggleButton button : buttons) {
            button.setOnAction(event -> button.setSelected(true));
        }
        segments.setMinWidth(Region.USE_PREF_SIZE);
        segments.setFocusTraversable(false);
        return segments;
    }

    public static Region spring() {
        Region spring = new Region();
        HBox.setHgrow(spring, Priority.ALWAYS);
        return spring;
    }

    public static <T extends Node> T styled(T node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    /** A hidden node takes no room. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane scroll = new ScrollPane(content);
        scroll.setFitToWidth(true);
        return scroll;
    }

    private static <T extends Control> T asIcon(T control, String name) {
        control.getStyleClass().addAll(Styles.FLAT, "icon-only");
        control.setAccessibleText(name);
        explain(control, name);
        control.setMinWidth(Region.USE_PREF_SIZE);
        return control;
    }
}
