package macrolab.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import macrolab.files.cells.TextFile;
import org.apache.commons.io.FilenameUtils;

/** The files that are packed into the jar. */
final class Packed {
    static final String JSON = "json";

    private Packed() {}

    static boolean isName(String name) {
        return name.matches("[A-Za-z0-9_-]+");
    }

    static Optional<String> jsonFile(String folder, String name) {
        return file(folder, name, JSON);
    }

    static Optional<String> file(String folder, String name, String ending) {
        return isName(name) ? text(folder + "/" + name + "." + ending) : Optional.empty();
    }

    static Optional<String> text(String path) {
        try (InputStream in = Packed.class.getResourceAsStream("/" + path)) {
            return in == null ? Optional.empty() : Optional.of(TextFile.decode(in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Map<String, String> jsonFiles(String folder) {
        return files(folder, Set.of(JSON));
    }

    /** Their texts, by name. */
    static Map<String, String> files(String folder, Set<String> endings) {
        try {
            // Not by the class's code source, which has no location in the cache of a package that was moved.
            URL here = requireNonNull(Packed.class.getResource("Packed.class"));
            if (!(here.openConnection() instanceof JarURLConnection inJar)) {
                return read(Path.of(here.toURI().resolve("../../" + folder)), endings);
            }
            try (FileSystem jar =
                    FileSystems.newFileSystem(Path.of(inJar.getJarFileURL().toURI()))) {
                return read(jar.getPath(folder), endings);
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("The program's own " + folder + " cannot be read", e);
        }
    }

    private static Map<String, String> read(Path folder, Set<String> endings) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                String name = String.valueOf(file.getFileName());
                if (FilenameUtils.isExtension(name, endings)) {
                    texts.put(FilenameUtils.getBaseName(name), TextFile.decode(Files.readAllBytes(file)));
                }
            }
        }
        return texts;
    }
}
