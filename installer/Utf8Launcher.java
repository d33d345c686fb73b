package installer;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes UTF-8 the code page of Windows launchers, so that Java receives any path whole. Windows 10 honours it from version
 * 1903. The manifest is rewritten in place and at its own length, so nothing else in the file moves.
 */
public final class Utf8Launcher {
    private static final Pattern MANIFEST = Pattern.compile("<assembly .*?</assembly>", Pattern.DOTALL);
    private static final String SETTING =
            "<activeCodePage xmlns=\"http://schemas.microsoft.com/SMI/2019/WindowsSettings\">UTF-8</activeCodePage>";

    private Utf8Launcher() {}

    /** The arguments are the launchers. */
    public static void main(String[] arguments) throws IOException {
        for (String name : arguments) {
            Path launcher = Path.of(name);
            String bytes = Files.readString(launcher, StandardCharsets.ISO_8859_1);
            Matcher manifest = MANIFEST.matcher(bytes);
            if (!manifest.find()) {
                throw new IOException(name + " has no manifest.");
            } else if (!manifest.group().contains("activeCodePage")) {
                launcher.toFile().setWritable(true);
                String changed = bytes.substring(0, manifest.start()) + inUtf8(manifest.group()) + bytes.substring(manifest.end());
                Files.writeString(launcher, changed, StandardCharsets.ISO_8859_1);
            }
        }
    }

    private static String inUtf8(String manifest) throws IOException {
        String compact = manifest.replaceAll("(<([\\w:]+) [^<>]*)></\\2>", "$1/>")
                .replaceAll(">\\s+<", "><")
                .replaceFirst("<description>[^<]*</description>", "");
        String changed = compact.replaceFirst("</\\w*:?windowsSettings>", SETTING + "$0");
        if (changed.equals(compact) || changed.length() > manifest.length()) {
            throw new IOException("This JDK's launcher has no room in its manifest for the code page.");
        }
        return changed + " ".repeat(manifest.length() - changed.length());
    }
}
