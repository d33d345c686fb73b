package macrolab.files;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Scenario;
import macrolab.files.cells.FileFault;
import macrolab.files.cells.Limits;
import macrolab.files.cells.TextFile;
import macrolab.language.macros.Includes;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/**
 * A Dynare model file as a scenario. The file may end in a comment that starts with "/*!" and holds the other keys of a
 * scenario file, such as its reforms.
 */
public final class ModFile {
    public static final String ENDING = "mod";

    private static final Set<String> ENDINGS = Set.of(ENDING, "dyn");
    private static final Set<String> INCLUDED_FROM_ANYWHERE = Set.of(ENDING, "dyn", "inc");
    private static final String OPENING = "\n/*!";
    private static final String CLOSING = "*/";

    private ModFile() {}

    public static boolean is(Path path) {
        return ENDINGS.contains(ending(path)) && !Files.isDirectory(path);
    }

    /** The text is not checked here, so that the window can open a file with a fault and mark the place. */
    static Document read(Path file) {
        return FileFault.naming(file.toString(), () -> {
            Includes.Whole whole = Includes.resolve(text(file), name -> included(file, name));
            whole.fault().ifPresent(fault -> {
                throw new BadInputException(fault.located(whole.text()));
            });
            Document read = parse(whole.text());
            Scenario scenario = read.scenario();
            String name = Format.printable(FilenameUtils.getBaseName(String.valueOf(file.getFileName())));
            return new Document(
                    scenario.title().isEmpty() ? scenario.withTitle(name) : scenario, read.style(), read.origin());
        });
    }

    static Document parse(String text) {
        int opening = text.lastIndexOf(OPENING);
        String comment =
                opening < 0 ? "" : text.substring(opening + OPENING.length()).strip();
        boolean hasKeys = comment.startsWith("{") && comment.indexOf(CLOSING) == comment.length() - CLOSING.length();
        JsonNode keys = hasKeys ? Json.parse(Strings.CS.removeEnd(comment, CLOSING)) : Json.object();
        String source = hasKeys ? text.substring(0, opening) : text;
        ((ObjectNode) keys).put("model", Scenario.EQUATIONS).put("source", source.isEmpty() ? "\n" : source);
        return ScenarioFile.document(Fields.parse(keys.toString()));
    }

    /** Dynare can run what is written, though it knows nothing of the changed values and reforms in the last comment. */
    static byte[] bytes(Document document, Model model) {
        if (model.text().isEmpty()) {
            throw new BadInputException("This model is built in, and cannot be saved as a .mod file.");
        }
        ObjectNode keys = ScenarioFile.node(document, model);
        keys.remove(List.of("model", "source"));
        // JSON may escape a slash, which keeps a title from closing the comment.
        String json = new String(Json.bytes(keys), StandardCharsets.UTF_8)
                .replace(CLOSING, "*\\/")
                .replace("@{", "\\u0040{");
        return (model.text() + OPENING + " " + json + CLOSING + "\n").getBytes(StandardCharsets.UTF_8);
    }

    static List<String> notices(Path file) {
        List<String> notices = new ArrayList<>();
        TextFile.decodeTolerantly(TextFile.bytes(file, Limits.TABLE), notices::add);
        String routine = FilenameUtils.getBaseName(String.valueOf(file.getFileName())) + "_steadystate.m";
        if (Files.exists(file.resolveSibling(routine))) {
            notices.add(
                    Format.printable(routine)
                            + " is MATLAB, and is not run. The steady state is found by a search, and a parameter that only it sets must be given in the model file.");
        }
        return notices;
    }

    private static String text(Path file) {
        return TextFile.decodeTolerantly(TextFile.bytes(file, Limits.TABLE), notice -> {});
    }

    /** The text travels on in saved scenarios, so a stranger's file must not be able to pull in any file that it names. */
    private static Optional<String> included(Path model, String name) {
        try {
            Path folder = requireNonNull(model.toAbsolutePath().getParent()).toRealPath();
            Path file = folder.resolve(name.replace('\\', '/')).toRealPath();
            boolean beside = folder.equals(file.getParent()) && FilenameUtils.isExtension(name, "txt", "m", "");
            boolean allowed = INCLUDED_FROM_ANYWHERE.contains(ending(file)) || (beside && !Files.isHidden(file));
            return allowed && Files.isRegularFile(file) ? Optional.of(text(file)) : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static String ending(Path path) {
        return StringUtils.substringAfterLast(String.valueOf(path.getFileName()), '.')
                .toLowerCase(Locale.ROOT);
    }
}
