package macrolab.files;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.files.cells.FileFault;
import org.apache.commons.io.function.IORunnable;

/** Writes a file whole or not at all: a full disk or a crash leaves the old one as it was. */
public final class SafeFile {
    /** In milliseconds. */
    private static final int FIRST_WAIT = 25;

    private static final int LAST_WAIT = 200;

    private SafeFile() {}

    /**
     * Writes beside the file, then renames over it.
     *
     * @throws BadInputException naming the file and the cause
     */
    public static void write(Path file, byte[] content) {
        try {
            if (Files.isDirectory(file)) {
                throw new FileSystemException(file.toString(), null, "it is a folder");
            }
            // Replacing a link would leave the file it points to out of date.
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw new AccessDeniedException(target.toString());
            }
            Path draft = target.resolveSibling(".macrolab-" + UUID.randomUUID() + ".tmp");
            try {
                writeThrough(draft, content);
                keepPermissions(target, draft);
                replace(target, () -> Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE));
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new BadInputException("Cannot write " + file + ": " + FileFault.cause(e) + ".", e);
        }
    }

    /**
     * Creates a folder, unless it exists.
     *
     * @throws BadInputException naming the folder and the cause
     */
    public static void createFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new BadInputException("Cannot create the folder " + folder + ": " + FileFault.cause(e) + ".", e);
        }
    }

    /** A name beside a file that nothing has yet, such as "name-mine.json" or "name-mine-2.json". */
    public static Path freeName(Path file, String word) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        return IntStream.iterate(1, copy -> copy + 1)
                .mapToObj(copy -> file.resolveSibling(
                        name.substring(0, dot) + "-" + word + (copy == 1 ? "" : "-" + copy) + name.substring(dot)))
                .filter(free -> !Files.exists(free))
                .findFirst()
                .orElseThrow();
    }

    /**
     * Refuses an output that is one of its own sources, by any name or link.
     *
     * @param sources as they are typed; those that are no files are passed over
     */
    public static void requireApart(Path output, Stream<String> sources) {
        sources.filter(source -> same(output, source)).findFirst().ifPresent(source -> {
            throw new BadInputException(
                    output + " is also what is being read, and would be lost. Write to another file.");
        });
    }

    private static boolean same(Path output, String source) {
        try {
            return Files.isRegularFile(output) && Files.isSameFile(output, Path.of(source));
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }

    /** Windows refuses to replace a file that is open elsewhere. A virus scanner soon lets go, and Excel does not. */
    static void replace(Path target, IORunnable move) throws IOException {
        for (int wait = FIRST_WAIT; ; wait *= 2) {
            try {
                move.run();
                return;
            } catch (FileSystemException e) {
                if (!Files.isRegularFile(target)) {
                    throw e;
                } else if (wait > LAST_WAIT) {
                    throw (IOException) new FileSystemException(
                                    target.toString(),
                                    null,
                                    "another program has it open, or protects it; close it there and try again")
                            .initCause(e);
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(wait));
            }
        }
    }

    private static void writeThrough(Path file, byte[] content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            Channels.newOutputStream(channel).write(content);
            channel.force(true);
        }
    }

    private static void keepPermissions(Path old, Path draft) throws IOException {
        if (Files.exists(old)
                && old.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(old));
        }
    }
}
