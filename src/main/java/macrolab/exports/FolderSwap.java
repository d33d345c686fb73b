package macrolab.exports;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.files.Fingerprint;
import macrolab.files.SafeFile;
import macrolab.files.cells.FileFault;
import org.apache.commons.io.FileUtils;

/**
 * Replaces one export in a folder with another. The new files are all written aside first, so that an interruption leaves the old
 * set whole. A list in the folder says which files are ours; no other is ever removed or overwritten.
 */
final class FolderSwap implements AutoCloseable {
    static final String LIST = ".macrolab-export";
    static final String UNFINISHED = "EXPORT-INCOMPLETE.txt";

    private static final String STAGING = ".macrolab-export-in-progress";
    private static final Pattern LISTED = Pattern.compile("([0-9a-f]{64}) {2}([\\w-][\\w.-]*)");

    private final Path folder;
    private final Path staging;
    private final Map<String, Fingerprint> staged = new LinkedHashMap<>();

    FolderSwap(Path folder) {
        this.folder = folder;
        staging = folder.resolve(STAGING);
        close();
        SafeFile.createFolder(staging);
    }

    /** Lets a writer make the file of some name. */
    void stage(String name, Consumer<Path> writer) {
        writer.accept(staging.resolve(name));
        staged.put(name, Fingerprint.of(staging.resolve(name)));
    }

    /**
     * Puts the new files in place of the old.
     *
     * @param earlierExport whether the folder has an export's scenario. If it has no list too, it is from a release that kept none.
     * @param faults takes the reason for each file that could not be put in place
     * @return what the user should know
     */
    List<String> commit(boolean earlierExport, Consumer<String> faults) {
        Map<String, Set<Fingerprint>> ours = listed();
        boolean unlisted = earlierExport && !Files.exists(folder.resolve(LIST));
        Predicate<String> untouched =
                name -> ours.getOrDefault(name, Set.of()).contains(Fingerprint.of(folder.resolve(name)));
        SafeFile.write(
                folder.resolve(UNFINISHED),
                "This folder has parts of two exports, because the last one was interrupted. Export again.\n"
                        .getBytes(StandardCharsets.UTF_8));
        // Both sets are listed while both may be there.
        list(Stream.concat(
                ours.entrySet().stream()
                        .flatMap(file -> file.getValue().stream().map(print -> Map.entry(file.getKey(), print))),
                staged.entrySet().stream()));
        List<String> kept = new ArrayList<>();
        Map<String, Fingerprint> present = new LinkedHashMap<>(staged);
        List<String> stuck = new ArrayList<>();
        for (String name : Stream.concat(ours.keySet().stream(), staged.keySet().stream())
                .distinct()
                .toList()) {
            Path file = folder.resolve(name);
            try {
                if (staged.containsKey(name)) {
                    if (!unlisted
                            && Files.isRegularFile(file)
                            && !untouched.test(name)
                            && !Fingerprint.of(file).equals(staged.get(name))) {
                        kept.add(String.valueOf(Files.move(file, SafeFile.freeName(file, "yours"))
                                .getFileName()));
                    }
                    SafeFile.write(file, Files.readAllBytes(staging.resolve(name)));
                } else if (untouched.test(name)) {
                    Files.delete(file);
                } else if (Files.isRegularFile(file)) {
                    kept.add(String.valueOf(
                            Files.move(file, SafeFile.freeName(file, "yours")).getFileName()));
                }
            } catch (IOException | BadInputException e) {
                faults.accept(
                        e instanceof IOException cause
                                ? "Cannot replace " + file + ": " + FileFault.cause(cause) + "."
                                : e.getMessage());
                stuck.add(name);
                present.put(name, untouched.test(name) ? Fingerprint.of(file) : Fingerprint.of(new byte[0]));
            }
        }
        list(present.entrySet().stream());
        if (stuck.isEmpty()) {
            FileUtils.deleteQuietly(folder.resolve(UNFINISHED).toFile());
        }
        List<String> notices = new ArrayList<>();
        if (!kept.isEmpty()) {
            notices.add("Files that you made or edited were kept as " + Format.some(kept, 3) + ".");
        }
        if (unlisted) {
            notices.add(
                    "The folder's earlier export kept no list of its files, so any that this one lacks are still there.");
        }
        return notices;
    }

    /** Only plain names count, so that a list cannot reach outside its folder. */
    private Map<String, Set<Fingerprint>> listed() {
        try {
            return Files.readAllLines(folder.resolve(LIST)).stream()
                    .map(LISTED::matcher)
                    .filter(Matcher::matches)
                    .collect(Collectors.groupingBy(
                            line -> line.group(2),
                            LinkedHashMap::new,
                            Collectors.mapping(line -> new Fingerprint(line.group(1)), Collectors.toSet())));
        } catch (IOException e) {
            return Map.of();
        }
    }

    private void list(Stream<Map.Entry<String, Fingerprint>> files) {
        SafeFile.write(
                folder.resolve(LIST),
                files.map(file -> file.getValue().digest() + "  " + file.getKey() + "\n")
                        .collect(Collectors.joining())
                        .getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() {
        FileUtils.deleteQuietly(staging.toFile());
    }
}
