package macrolab.desktop.controls;

import atlantafx.base.theme.Styles;
import java.util.Collection;
import java.util.function.Function;
import javafx.collections.ObservableList;
import javafx.event.Event;
import javafx.event.EventType;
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
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls, made the same way everywhere. */
public final class Controls {
    /** Asks whatever has the focus to hand in what is half typed. */
    public static final EventType<Event> COMMIT = new EventType<>("COMMIT_TYPING");

    private Controls() {}

    public static Label label(String text, String... styles) {
        return styled(new Label(text), styles);
    }

    /** Wraps, and is never cut short to save height. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Button button(String text, Ikon icon, Runnable action) {
        Button button = rigid(new Button(text, new FontIcon(icon)));
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button button(String id, String text, Ikon icon, Runnable action) {
        return withId(id, button(text, icon, action));
    }

    /** A small button with no icon. */
    public static Button compactButton(String text, Runnable action) {
        Button button = styled(new Button(text), "compact");
        button.setOnAction(event -> action.run());
        return button;
    }

    /** Its name is for the tooltip and for screen readers. */
    public static Button iconButton(String name, Ikon icon, Runnable action) {
        return asIcon(button("", icon, action), name);
    }

    public static MenuButton iconMenu(String name, Ikon icon) {
        return styled(asIcon(new MenuButton("", new FontIcon(icon)), name), "no-arrow");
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
        SegmentedButton segments = rigid(new SegmentedButton(buttons));
        for (ToggleButton button : buttons) {
            button.setOnAction(event -> button.setSelected(true));
        }

        segments.setFocusTraversable(false);
        return segments;
    }

    public static Region spring() {
        return wide(new Region());
    }

    /** Takes the width that its row has to spare. */
    public static <T extends Node> T wide(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        return node;
    }

    /** Takes the height that its column has to spare. */
    public static <T extends Node> T tall(T node) {
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static <T extends Node> T styled(T node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    public static <T extends Node> T withId(String id, T node) {
        node.setId(id);
        return node;
    }

    /** With an id, and a name for screen readers. */
    public static <T extends Node> T named(String id, String name, T node) {
        node.setAccessibleText(name);
        return withId(id, node);
    }

    /** Is never squeezed narrower than it wants to be. */
    public static <T extends Region> T rigid(T region) {
        region.setMinWidth(Region.USE_PREF_SIZE);
        return region;
    }

    public static HBox hbox(String style, Node... children) {
        return styled(new HBox(children), style);
    }

    public static VBox vbox(String style, Node... children) {
        return styled(new VBox(children), style);
    }

    /** A label with nothing to say takes no room. */
    public static void say(Label label, String text) {
        label.setText(text);
        show(label, !text.isEmpty());
    }

    /** Replaces the items of a menu, or the children of a pane, with one for each source. */
    public static <S, T> void fill(ObservableList<T> items, Collection<S> sources, Function<S, T> item) {
        items.setAll(sources.stream().map(item).toList());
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

        control.setAccessibleText(name);
        explain(control, name);
        return rigid(styled(control, Styles.FLAT, "icon-only"));
    }
}
