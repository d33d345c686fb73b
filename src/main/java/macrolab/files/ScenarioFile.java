package macrolab.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Scenario;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.files.cells.TextFile;

/** The scenario file format. */
public final class ScenarioFile {
    public static final int FORMAT = 1;

    /** What an export folder's scenario is called; the second name is for a folder where the first is the user's. */
    private static final List<String> EXPORT_NAMES = List.of("scenario.json", "exported-scenario.json");

    private ScenarioFile() {}

    /**
     * Reads a file, or the scenario of an export folder, without checking its values.
     *
     * @throws BadInputException naming the file and what is wrong with its form
     */
    public static Document read(Path path) {
        if (ModFile.is(path)) {
            return ModFile.read(path);
        }
        Path file = Files.isDirectory(path) ? exported(path) : path;
        return TextFile.parse(file, text -> document(Fields.parse(text)));
    }

    /** What the user should know about how a file was read; nothing for a folder or a name that is no file. */
    public static List<String> notices(Path path) {
        return ModFile.is(path) ? ModFile.notices(path) : TextFile.notices(path);
    }

    /** Whether a folder has a scenario, as an export does. */
    public static boolean isIn(Path folder) {
        return EXPORT_NAMES.stream().map(folder::resolve).anyMatch(Files::isRegularFile);
    }

    public static Scenario parse(String text) {
        return document(Fields.parse(text)).scenario();
    }

    /** The baseline is written out in full, so that the file keeps its meaning if a default changes. */
    public static void write(Path file, Document document, Model model) {
        SafeFile.write(file, ModFile.is(file) ? ModFile.bytes(document, model) : Json.bytes(node(document, model)));
    }

    /** Where an export puts its scenario: over an earlier export's, and never over a file of the user's. */
    public static Path placeInExport(Path folder) {
        return EXPORT_NAMES.stream()
                .map(folder::resolve)
                .filter(file -> !Files.exists(file) || isExport(file))
                .findFirst()
                .orElseThrow(() -> new BadInputException(folder + " holds files of yours named "
                        + Format.series(EXPORT_NAMES, "and") + "; choose another folder."));
    }

    static Document document(Fields file) {
        file.format(FORMAT)
                .only(
                        "format",
                        "model",
                        "title",
                        "question",
                        "description",
                        "source",
                        "baseline",
                        "reforms",
                        "export",
                        "madeBy");
        Scenario scenario = new Scenario(
                file.requiredText("model", "banking"),
                file.text("title"),
                file.text("question"),
                file.text("description"),
                file.values("baseline"),
                reforms(file),
                file.lines("source"));
        if (scenario.model().equals(Scenario.EQUATIONS) && scenario.source().isEmpty()) {
            throw new BadInputException(
                    "source is missing; give it the text of a model file, or open the .mod file itself.");
        }
        return new Document(
                scenario,
                file.optionalObject("export").map(StyleJson::read).orElse(ExportStyle.DEFAULT),
                file.optionalObject("madeBy")
                        .map(origin -> origin.only("version", "command"))
                        .map(origin -> new Document.Origin(origin.text("version"), origin.texts("command"))));
    }

    static List<Scenario.Reform> reforms(Fields file) {
        return file.objects("reforms").stream()
                .map(reform -> reform.only("name", "changes"))
                .map(reform -> new Scenario.Reform(reform.text("name"), reform.values("changes")))
                .toList();
    }

    static ObjectNode node(Document document, Model model) {
        ObjectNode root = node(document.scenario(), model);
        root.set("export", StyleJson.write(document.style()));
        document.origin().ifPresent(origin -> {
            ObjectNode node = root.putObject("madeBy").put("version", origin.program());
            if (!origin.command().isEmpty()) {
                origin.command().forEach(node.putArray("command")::add);
            }
        });
        return root;
    }

    static ObjectNode node(Scenario scenario, Model model) {
        ObjectNode root = Json.object().put("format", FORMAT).put("model", scenario.model());
        Json.putText(root, "title", scenario.title());
        Json.putText(root, "question", scenario.question());
        Json.putText(root, "description", scenario.description());
        Json.putText(root, "source", model.text());
        // A model file's defaults are in its text, and cannot change behind the scenario's back.
        Json.putValues(
                root.putObject("baseline"),
                model.text().isEmpty()
                        ? scenario.settings(model.parameters(), 0).values()
                        : scenario.baseline());
        ArrayNode reforms = root.putArray("reforms");
        for (Scenario.Reform reform : scenario.reforms()) {
            ObjectNode node = reforms.addObject();
            Json.putText(node, "name", reform.name());
            Json.putValues(node.putObject("changes"), reform.changes());
        }
        return root;
    }

    private static Path exported(Path folder) {
        List<Path> files = EXPORT_NAMES.stream()
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .toList();
        if (files.isEmpty()) {
            throw new BadInputException(folder + " is a folder with no " + EXPORT_NAMES.get(0) + " in it.");
        }
        return files.stream().filter(ScenarioFile::isExport).findFirst().orElse(files.get(0));
    }

    private static boolean isExport(Path file) {
        try {
            return TextFile.parse(file, text -> Json.parse(text).has("madeBy"));
        } catch (BadInputException e) {
            return false;
        }
    }
}
