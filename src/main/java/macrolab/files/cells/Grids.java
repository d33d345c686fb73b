package macrolab.files.cells;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Finds the tables in whatever was downloaded: a text file, a workbook, a zip archive, or the folder that it unpacks to. */
public final class Grids {
    private static final Limits LIMITS = Limits.DOWNLOAD;
    private static final Pattern TABLE =
            Pattern.compile("(?i)(.*/)?[^./~][^/]*\\.(csv|tsv|xlsx?)|(.*/)?NipaDataA\\.txt");
    private static final int DEEPEST = 4;
    private static final int MOST_FILES = 5000;

    private Grids() {}

    /**
     * One at a time, so that only what the reader keeps stays in memory.
     *
     * @throws BadInputException without the path, which the caller adds
     */
    public static void each(Path path, Consumer<Grid> reader) {
        if (Files.isDirectory(path)) {
            List<Path> files = files(path);
            LIMITS.requireUnpacked(
                    files.stream().mapToLong(file -> file.toFile().length()).sum(), "The folder's tables come to");
            files.forEach(file -> member(path.relativize(file).toString(), () -> TextFile.bytes(file, LIMITS), reader));
            return;
        }
        byte[] bytes = TextFile.bytes(path, LIMITS);
        if (!Workbook.isZip(bytes) || !eachInArchive(bytes, reader)) {
            each(bytes, reader);
        }
    }

    /** The tables in a folder and its sub-folders; or the file itself. */
    public static List<Path> files(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> walk = Files.walk(path, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> all = walk.limit(MOST_FILES + 1L).toList();
            if (all.size() > MOST_FILES) {
                throw new BadInputException("The folder has more than " + Format.count(MOST_FILES)
                        + " files; choose the one that was downloaded.");
            }
            return all.stream()
                    .filter(file ->
                            TABLE.matcher(String.valueOf(file.getFileName())).matches() && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw TextFile.unreadable("folder", e);
        } catch (UncheckedIOException e) {
            throw TextFile.unreadable("folder", requireNonNull(e.getCause()));
        }
    }

    /** Returns false for a workbook, which is a zip too. */
    private static boolean eachInArchive(byte[] bytes, Consumer<Grid> reader) {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            if (zip.getEntry("[Content_Types].xml") != null) {
                return false;
            }
            LIMITS.requireSmall(zip, "archive");
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (TABLE.matcher(entry.getName()).matches()) {
                    CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
                    byte[] content = in.readAllBytes();
                    if (in.getChecksum().getValue() != entry.getCrc()) {
                        throw new IOException("Wrong checksum");
                    }
                    member(entry.getName(), () -> content, reader);
                }
            }
            return true;
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException("This zip or XLSX file is damaged or incomplete; download it again.", e);
        }
    }

    private static void member(String name, Supplier<byte[]> bytes, Consumer<Grid> reader) {
        try {
            each(bytes.get(), grid -> reader.accept(grid.within(name)));
        } catch (BadInputException e) {
            throw e.in(Format.brief(name));
        }
    }

    private static void each(byte[] bytes, Consumer<Grid> reader) {
        if (Workbook.is(bytes)) {
            Workbook.eachSheet(bytes, LIMITS, reader);
        } else {
            reader.accept(CsvCells.grid(TextFile.decode(bytes), LIMITS));
        }
    }
}
