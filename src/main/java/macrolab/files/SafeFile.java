package macrolab.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import macrolab.experiment.BadInputException;
import macrolab.files.cells.FileFault;

/** Writes a file whole or not at all: a full disk or a crash leaves the old one as it was. */
public final class SafeFile {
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
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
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

    private static void writeThrough(Path file, byte[] content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            ByteBuffer buffer = ByteBuffer.wrap(content);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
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
