package macrolab.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.files.cells.TextFile;

/** Where the window keeps what it remembers between runs. Losing any of it must never stop the program. */
public final class UserFolder {
    private static final int RECENT_FILES = 8;

    /** What is remembered. */
    public record Preferences(boolean dark, List<Path> recentFiles, boolean inIncome) {
        public Preferences(boolean dark, List<Path> recentFiles) {
            this(dark, recentFiles, true);
        }

        /** Whether experiments that name no units open in years of income. */
        public Preferences withIncome(boolean on) {
            return new Preferences(dark, recentFiles, on);
        }

        public Preferences {
            recentFiles = recentFiles.stream().distinct().limit(RECENT_FILES).toList();
        }

        public Preferences withDark(boolean on) {
            return new Preferences(on, recentFiles, inIncome);
        }

        public Preferences withRecent(Path file) {
            Stream<Path> newest = Stream.of(file.toAbsolutePath().normalize());
            return new Preferences(
                    dark, Stream.concat(newest, recentFiles.stream()).toList(), inIncome);
        }
    }

    private final Path folder;

    public UserFolder(Path folder) {
        this.folder = folder;
    }

    /** The place that each system has for a program's own data. */
    public static UserFolder standard() {
        String system = System.getProperty("os.name");
        Path home = Path.of(System.getProperty("user.home"));
        if (system.startsWith("Mac")) {
            return new UserFolder(home.resolve("Library/Application Support/Macrolab"));
        }
        boolean windows = system.startsWith("Windows");
        String configured = System.getenv(windows ? "LOCALAPPDATA" : "XDG_STATE_HOME");
        Path base = configured == null || configured.isEmpty()
                ? home.resolve(windows ? "AppData/Local" : ".local/state")
                : Path.of(configured);
        return new UserFolder(base.resolve(windows ? "Macrolab" : "macrolab"));
    }

    public Recovery recovery() {
        return new Recovery(folder.resolve("recovery"));
    }

    /** Whether the window has never been opened here. It has been, once this is asked. */
    public boolean firstLaunch() {
        boolean first = !Files.exists(file());
        if (first) {
            update(preferences -> preferences);
        }
        return first;
    }

    /** The defaults, if the file is missing or damaged. */
    public Preferences preferences() {
        try {
            Fields file = TextFile.parse(file(), Fields::parse);
            return new Preferences(
                    file.flag("dark", false),
                    file.texts("recentFiles").stream().map(Presets::path).toList(),
                    file.flag("inIncome", true));
        } catch (BadInputException e) {
            return new Preferences(false, List.of());
        }
    }

    /** Reads afresh first, since another window may have changed them. */
    public void update(UnaryOperator<Preferences> change) {
        Preferences changed = change.apply(preferences());
        ObjectNode root = Json.object().put("dark", changed.dark()).put("inIncome", changed.inIncome());
        changed.recentFiles().stream().map(Path::toString).forEach(root.putArray("recentFiles")::add);
        try {
            SafeFile.createFolder(folder);
            SafeFile.write(file(), Json.bytes(root));
        } catch (BadInputException e) {
            // With nowhere to write, the theme and the list of recent files last for this run only.
        }
    }

    private Path file() {
        return folder.resolve("preferences.json");
    }
}
