package macrolab.exports;

import macrolab.experiment.exhibits.DerivedViews;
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
import macrolab.experiment.exhibits.Differences;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.files.Document;
import macrolab.files.SafeFile;
import macrolab.files.ScenarioFile;

/**
 * A folder of exhibits, each named by its id, with the scenario, the settings and the version that made them.
 *
 * @param command the words of the sweep, fit or study that the exhibits come from; empty for a plain run
 */
public record ExportFolder(Experiment experiment, List<String> command, List<Exhibit> exhibits) {
    /**
     * Takes the place of any earlier export in the folder, and returns how many files were written.
     *
     * @throws BadInputException naming those that could not be, once the others have been
     */
    public int write(Path folder, ExportStyle style, Progress progress) {
        return write(folder, style, List.of(), progress, notice -> {});
    }

    /** Writes it and says so, with anything else that the user should know. */
    public String writeAndTell(Path folder, ExportStyle style, Progress progress) {
        return writeAndTell(folder, style, List.of(), progress);
    }

    /** Writes only the exhibits of some names, or all if none is named. */
    public String writeAndTell(Path folder, ExportStyle style, List<String> only, Progress progress) {
        List<String> notices = new ArrayList<>();
        int written = write(folder, style, only, progress, notices::add);
        return ("Wrote " + Format.plural(written, "file") + " to " + folder + ". " + String.join(" ", notices)).strip();
    }

    private int write(Path folder, ExportStyle style, List<String> only, Progress progress, Consumer<String> notices) {
        SafeFile.createFolder(folder);
        Path scenario = ScenarioFile.placeInExport(folder);
        Map<String, Consumer<Path>> files = new LinkedHashMap<>();
        contents(style, only).forEach((name, content) -> files.put(name, file -> SafeFile.write(file, content.get())));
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
    private Map<String, Supplier<byte[]>> contents(ExportStyle style, List<String> only) {
        List<String> ofPanels = IntStream.range(0, style.panels().size())
                .mapToObj(Composition::id)
                .toList();
        List<Exhibit> chosen = only.isEmpty()
                ? Differences.added(exhibits)
                : only.stream()
                        .filter(name -> !ofPanels.contains(name))
                        .map(name -> Spelling.find("exhibit", name, DerivedViews.added(exhibits), Exhibit::id))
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
                        () -> format.render(Plate.of(composition, exhibits, caveat, style), style));
            }
        }
        if (!caveat.isEmpty()) {
            files.put("about-the-model.txt", () -> about().getBytes(StandardCharsets.UTF_8));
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
