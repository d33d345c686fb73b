package macrolab.exports;

import static java.util.stream.Collectors.joining;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import macrolab.charts.Plate;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Spelling;
import macrolab.experiment.Version;
import macrolab.experiment.exhibits.Composition;
import macrolab.experiment.exhibits.DerivedViews;
import macrolab.experiment.exhibits.Differences;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.exhibits.ListedExhibit;
import macrolab.experiment.labels.Renaming;
import macrolab.exports.paper.CalibrationTables;
import macrolab.exports.paper.PaperExhibit;
import macrolab.exports.paper.UnusedWords;
import macrolab.files.Document;
import macrolab.files.SafeFile;
import macrolab.files.ScenarioFile;
import org.apiguardian.api.API;

/**
 * A folder of exhibits, each named by its id, with the scenario, the settings and the version that made them.
 *
 * @param command the words of the sweep, fit or study that the exhibits come from; empty for a plain run
 */
public record ExportFolder(Experiment experiment, List<String> command, List<Exhibit> exhibits) {
    /**
     * What to write. Left to itself that is the scenario's list or, if it has none, everything.
     *
     * @param only the names of some exhibits
     * @param everything whether to pass over the list
     */
    @API(status = API.Status.INTERNAL)
    public record Choice(List<String> only, boolean everything) {
        public static final Choice USUAL = new Choice(List.of(), false);
        public static final Choice EVERYTHING = new Choice(List.of(), true);
    }

    /** What computes the exhibits, such as "sweep"; empty for a plain run. */
    public String kind() {
        return command.isEmpty() ? "" : command.get(0);
    }

    /** The exhibits and, after those of a plain run, the calibration. */
    public List<Exhibit> withCalibration(ExportStyle style) {
        List<Exhibit> all = new ArrayList<>(exhibits);
        if (command.isEmpty()) {
            all.addAll(new CalibrationTables(experiment, style.paper()).all());
        }
        return all;
    }

    /**
     * Takes the place of any earlier export in the folder, and returns how many files were written.
     *
     * @throws BadInputException naming those that could not be, once the others have been
     */
    public int write(Path folder, ExportStyle style, Progress progress) {
        return write(folder, style, Choice.USUAL, progress, notice -> {});
    }

    /** Writes it and says so, with anything else that the user should know. */
    public String writeAndTell(Path folder, ExportStyle style, Progress progress) {
        return writeAndTell(folder, style, Choice.USUAL, progress);
    }

    /** Writes a choice of the exhibits, and says so. */
    public String writeAndTell(Path folder, ExportStyle style, Choice choice, Progress progress) {
        List<String> notices = new ArrayList<>();
        int written = write(folder, style, choice, progress, notices::add);
        return ("Wrote " + Format.plural(written, "file") + " to " + folder + ". " + String.join(" ", notices)).strip();
    }

    private int write(Path folder, ExportStyle style, Choice choice, Progress progress, Consumer<String> notices) {
        SafeFile.createFolder(folder);
        Path scenario = ScenarioFile.placeInExport(folder);
        Map<String, Consumer<Path>> files = new LinkedHashMap<>();
        contents(style, choice, notices)
                .forEach((name, content) -> files.put(name, file -> SafeFile.write(file, content.get())));
        Document document = new Document(
                experiment.scenario(), style, Optional.of(new Document.Origin(Version.current(), command)));
        files.put(
                String.valueOf(scenario.getFileName()), file -> ScenarioFile.write(file, document, experiment.model()));
        files.keySet()
                .forEach(name -> SafeFile.requireApart(
                        folder.resolve(name), command.stream().map(word -> word.replaceFirst("^--[a-z-]+=", ""))));
        List<String> faults = new ArrayList<>();
        try (FolderSwap swap = new FolderSwap(folder)) {
            int done = 0;
            for (Map.Entry<String, Consumer<Path>> file : files.entrySet()) {
                progress.stage("Exporting", (double) done++ / files.size());
                progress.checkpoint();
                try {
                    swap.stage(file.getKey(), file.getValue());
                } catch (BadInputException e) {
                    faults.add(e.getMessage());
                }
            }
            swap.commit(Files.exists(scenario), faults::add).forEach(notices);
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults.stream().distinct().limit(5).collect(joining("\n")) + "\nOf "
                    + Format.plural(files.size(), "file") + ", the other " + (files.size() - faults.size())
                    + " were written.");
        }
        return files.size();
    }

    /** By file name. */
    private Map<String, Supplier<byte[]>> contents(ExportStyle style, Choice choice, Consumer<String> notices) {
        List<Exhibit> results = withCalibration(style);
        List<ListedExhibit> listed = style.paper().exhibits().stream()
                .filter(entry -> entry.command().equals(kind()) && !choice.everything())
                .filter(entry -> choice.only().isEmpty() || choice.only().contains(entry.name()))
                .toList();
        List<String> others = new ArrayList<>(choice.only());
        listed.forEach(entry -> others.removeIf(entry.name()::equals));
        Map<String, Supplier<byte[]>> files = new LinkedHashMap<>();
        if (listed.isEmpty() || !others.isEmpty()) {
            files.putAll(unlisted(
                    results.stream()
                            .map(exhibit -> Renaming.of(exhibit, style.paper().names()))
                            .toList(),
                    style,
                    others));
        }
        listed.forEach(entry -> files.putAll(
                PaperExhibit.of(entry, results, experiment.model(), style).files()));
        List<String> elsewhere = style.paper().exhibits().stream()
                .filter(entry -> !entry.command().equals(kind()) && command.isEmpty())
                .map(entry -> entry.name() + " (" + entry.command() + ")")
                .toList();
        if (!elsewhere.isEmpty() && choice.equals(Choice.USUAL)) {
            notices.accept(
                    "Another command computes " + Format.some(elsewhere, 4) + "; export that to a folder of its own.");
        }
        if (command.isEmpty()) {
            UnusedWords.in(style.paper(), results, experiment.model()).forEach(notices);
        }
        if (!experiment.model().caveat().isEmpty()) {
            files.put("about-the-model.txt", () -> about().getBytes(StandardCharsets.UTF_8));
        }
        return files;
    }

    /** Under their own ids: those named, or all. */
    private Map<String, Supplier<byte[]>> unlisted(List<Exhibit> results, ExportStyle style, List<String> only) {
        List<String> ofPanels = IntStream.range(0, style.panels().size())
                .mapToObj(Composition::id)
                .toList();
        List<Exhibit> chosen = only.isEmpty()
                ? Differences.added(results)
                : only.stream()
                        .filter(name -> !ofPanels.contains(name))
                        .map(name -> Spelling.find("exhibit", name, DerivedViews.added(results), Exhibit::id))
                        .toList();
        List<FileFormat> formats =
                style.formats().stream().map(FileFormat::named).distinct().toList();
        String caveat = experiment.model().caveat();
        Map<String, Supplier<byte[]>> files = new LinkedHashMap<>();
        for (Exhibit exhibit : chosen) {
            // A table has no picture, and must not be left out when only pictures are asked for.
            List<FileFormat> suitable =
                    formats.stream().filter(format -> format.suits(exhibit)).toList();
            for (FileFormat format : suitable.isEmpty() ? List.of(FileFormat.CSV) : suitable) {
                files.put(exhibit.id() + "." + format.ending(), () -> format.render(exhibit.remarked(caveat), style));
            }
        }
        Set<String> ids = style.panels().isEmpty()
                ? Set.of()
                : DerivedViews.added(exhibits).stream().map(Exhibit::id).collect(Collectors.toSet());
        for (int i = 0; i < style.panels().size(); i++) {
            Composition composition = style.panels().get(i);
            // A scenario's figures of panels may be of its run or of a sweep of it, and each export has its own.
            boolean here = composition.figures().stream().anyMatch(ids::contains)
                    || (command.isEmpty() && composition.figures().stream().noneMatch(id -> id.startsWith("sweep-")));
            boolean wanted = here && (only.isEmpty() || only.contains(ofPanels.get(i)));
            for (FileFormat format :
                    formats.stream().filter(any -> wanted && any.draws()).toList()) {
                files.put(
                        Composition.id(i) + "." + format.ending(),
                        () -> format.render(Plate.of(composition, results, caveat, style), style));
            }
        }
        return files;
    }

    /** Files of bare numbers have no room for the model's caveat. */
    private String about() {
        Model model = experiment.model();
        List<String> lines = new ArrayList<>(
                List.of(model.title(), model.source(), model.caveat(), "", "Where the default values come from:"));
        for (Parameter parameter : model.parameters()) {
            parameter.provenance().ifPresent(origin -> lines.add(parameter.key() + ". " + origin.sentence()));
        }
        return String.join("\n", lines) + "\n";
    }
}
