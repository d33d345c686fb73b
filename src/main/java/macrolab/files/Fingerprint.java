package macrolab.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A digest of a file's bytes, which tells whether it has changed. A file that cannot be read has an empty one. */
public record Fingerprint(String digest) {
    public static final Fingerprint NONE = new Fingerprint("");

    public static Fingerprint of(byte[] content) {
        try {
            return new Fingerprint(HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(content)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }

    public static Fingerprint of(Path file) {
        try {
            return Files.isRegularFile(file) ? of(Files.readAllBytes(file)) : NONE;
        } catch (IOException e) {
            return NONE;
        }
    }
}
