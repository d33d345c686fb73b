package macrolab.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Lesson;
import macrolab.experiment.Model;
import macrolab.files.cells.TextFile;
import org.apache.commons.io.FileUtils;

/**
 * Keeps a copy of unsaved work, for after a crash. A copy's name holds its process's id and start time, which tells
 * the copies of crashed runs from those of other open windows.
 */
public final class Recovery {
    private static final Pattern NAME = Pattern.compile("(\\d{1,18})-(\\d{1,18})-[0-9a-f]+\\.json");

    /** Work left by a run that did not end properly. */
    public record Orphan(Path copy, Instant time, Document document, Optional<Path> file) {}

    /** A lesson that was being recorded in such a run. */
    public record OrphanLesson(Path copy, Instant time, Lesson lesson) {}

    private final Path folder;
    private final Path copy;

    Recovery(Path folder) {
        this.folder = folder;
        ProcessHandle self = ProcessHandle.current();
        copy = folder.resolve(self.pid() + "-" + started(self) + "-"
                + Long.toHexString(UUID.randomUUID().getLeastSignificantBits()) + ".json");
    }

    /**
     * Replaces this run's copy.
     *
     * @param file what the work was opened from or last saved to
     * @throws BadInputException if it cannot be written
     */
    public void keep(Document document, Model model, Optional<Path> file) {
        ObjectNode root = Json.object();
        file.ifPresent(path -> root.put("file", path.toAbsolutePath().toString()));
        root.set("document", ScenarioFile.node(document, model));
        SafeFile.createFolder(folder);
        SafeFile.write(copy, Json.bytes(root));
    }

    /**
     * Replaces this run's copy with a lesson, finished or not.
     *
     * @throws BadInputException if it cannot be written
     */
    public void keep(Lesson lesson, Catalogue catalogue) {
        SafeFile.createFolder(folder);
        LessonFile.write(copy, lesson, catalogue);
    }

    /** The work is saved, or given up on purpose. */
    public void forget() {
        FileUtils.deleteQuietly(copy.toFile());
    }

    /** Deletes an orphan's copy. */
    public void discard(Path orphanCopy) {
        FileUtils.deleteQuietly(orphanCopy.toFile());
    }

    /** The newest first. */
    public List<Orphan> orphans() {
        return abandonedCopies(Recovery::read)
                .sorted(Comparator.comparing(Orphan::time).reversed())
                .toList();
    }

    public List<OrphanLesson> orphanLessons() {
        return abandonedCopies(Recovery::readLesson).toList();
    }

    private <T> Stream<T> abandonedCopies(BiFunction<Path, Instant, Optional<T>> reader) {
        Stream.Builder<T> found = Stream.builder();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(Recovery::abandoned).toList()) {
                try {
                    reader.apply(file, Files.getLastModifiedTime(file).toInstant())
                            .ifPresent(found);
                } catch (BadInputException | IOException e) {
                    // A copy that this version cannot read is left for one that can.
                }
            }
            return found.build();
        } catch (IOException e) {
            return Stream.empty();
        }
    }

    private static Optional<OrphanLesson> readLesson(Path copy, Instant time) {
        return LessonFile.fileOrBuiltIn(copy.toString()).map(lesson -> new OrphanLesson(copy, time, lesson));
    }

    private static boolean abandoned(Path file) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        // Two processes can read a start time a moment apart, as the system's clock is adjusted.
        return name.matches()
                && ProcessHandle.of(Long.parseLong(name.group(1)))
                        .filter(process -> Math.abs(started(process) - Long.parseLong(name.group(2))) <= 5)
                        .isEmpty();
    }

    private static long started(ProcessHandle process) {
        return process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    }

    private static Optional<Orphan> read(Path copy, Instant time) {
        Fields root = TextFile.parse(copy, Fields::parse);
        Document document = ScenarioFile.document(root.object("document"));
        Optional<String> file = Optional.of(root.text("file")).filter(path -> !path.isEmpty());
        return Optional.of(new Orphan(copy, time, document, file.map(Presets::path)));
    }
}
