package macrolab.desktop.controls;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import javafx.scene.text.Font;
import macrolab.charts.Typeface;

/** The files in {@code assets/}, and the typeface. */
public final class Assets {
    private Assets() {}

    public static String url(String name) {
        return requireNonNull(Assets.class.getResource("/assets/" + name), name).toExternalForm();
    }

    public static void loadFonts() {
        for (String style : List.of("Regular", "Italic", "Bold")) {
            try (InputStream in = Typeface.open(style)) {
                Font.loadFont(in, 0);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
