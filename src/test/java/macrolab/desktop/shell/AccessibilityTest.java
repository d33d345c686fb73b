package macrolab.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import javafx.stage.Window;
import macrolab.desktop.results.FigureView;
import macrolab.desktop.state.Mode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class AccessibilityTest extends WindowHarness {
    @BeforeEach
    void openAnExperiment() throws Exception {
        open("inflation-6-to-4");
    }

    @Test
    void theOpeningPagesControlsHaveNames() throws Exception {
        assertThat(namelessControls()).isEmpty();
    }

    @Test
    @Tag("slow")
    void everyControlHasAName() throws Exception {
        for (Runnable place : places()) {
            interact(place);
            await(() -> true);
            assertThat(namelessControls()).isEmpty();
        }
    }

    private Set<Node> namelessControls() throws Exception {
        return onFx(() -> lookup((Node node) -> node instanceof ButtonBase
                        || node instanceof TextInputControl
                        || node instanceof Slider
                        || node instanceof ComboBox
                        || node instanceof FigureView
                        || node instanceof ListView)
                .match(node -> node.getAccessibleText() == null
                        || node.getAccessibleText().isBlank())
                .match(node -> !(node instanceof Labeled labeled)
                        || labeled.getText() == null
                        || labeled.getText().isBlank())
                .match(node -> !(node.getParent() instanceof ComboBox))
                .queryAll());
    }

    /** Text that no rule reaches is black, which only the dark theme shows up. */
    @Test
    @Tag("slow")
    void allTextStandsOutInTheDarkTheme() throws Exception {
        interact(() -> workspace.appearance().dark().set(true));
        for (Runnable place : places()) {
            interact(place);
            await(() -> true);
            List<String> faint = onFx(() -> {
                Window.getWindows().forEach(each -> each.getScene().getRoot().applyCss());
                return lookup((Node node) -> node instanceof Text).queryAllAs(Text.class).stream()
                        .filter(text -> text.isVisible()
                                && !text.isDisabled()
                                && !text.getText().isBlank())
                        .filter(text -> text.getFill() instanceof Color ink && contrast(ink, behind(text)) < 3)
                        .map(text -> text.getText() + " in " + text.getFill() + " on " + behind(text))
                        .toList();
            });
            assertThat(faint).isEmpty();
        }
    }

    private List<Runnable> places() {
        List<Runnable> places = new ArrayList<>(List.of(
                () -> lookup("#export").queryButton().fire(),
                () -> window.recorder().show(),
                () -> lookup("#present").queryButton().fire(),
                () -> lookup("#settings-tab").queryAs(ToggleButton.class).fire(),
                () -> lookup("#calibration-tab").queryAs(ToggleButton.class).fire()));
        Arrays.stream(Mode.values())
                .forEach(mode -> places.add(() -> workspace.mode().set(mode)));
        places.add(() -> lookup("#experiments").queryButton().fire());
        return places;
    }

    /** The uppermost opaque fill of the nearest region that has one. */
    private static Color behind(Node node) {
        for (Node parent = node.getParent(); parent != null; parent = parent.getParent()) {
            if (parent instanceof Region region && region.getBackground() != null) {
                List<BackgroundFill> fills = region.getBackground().getFills();
                if (fills.get(fills.size() - 1).getFill() instanceof Color colour && colour.isOpaque()) {
                    return colour;
                }
            }
        }
        return (Color) node.getScene().getFill();
    }

    /** As WCAG 2 defines it. */
    private static double contrast(Color one, Color other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static double luminance(Color colour) {
        return 0.2126 * linear(colour.getRed())
                + 0.7152 * linear(colour.getGreen())
                + 0.0722 * linear(colour.getBlue());
    }

    private static double linear(double channel) {
        return channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4);
    }
}
