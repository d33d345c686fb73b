package macrolab.files.cells;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import macrolab.experiment.BadInputException;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.lang3.StringUtils;

/** Reads a small file as text, in whichever of the usual encodings it was saved. */
public final class TextFile {

    private static final List<ByteOrderMark> MARKS = List.of(
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE,
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE);

    private static final char REPLACEMENT = '\uFFFD';

    private TextFile() {}

    /**
     * The whole of a file that is within the limit.
     *
     * @throws BadInputException without the file's name, which the caller adds
     */
    public static byte[] bytes(Path file, Limits limits) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("This is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(limits.bytes() + 1);
            if (bytes.length > limits.bytes()) {
                throw new BadInputException("The file is larger than the limit of " + limits.megabytes() + " MB.");
            }
            return bytes;
        } catch (IOException e) {
            throw unreadable("file", e);
        }
    }

    static BadInputException unreadable(String noun, IOException e) {
        return new BadInputException("The " + noun + " cannot be read: " + FileFault.cause(e) + ".", e);
    }

    /** Reads a file's text and makes something of it; any fault is said to be in that file. */
    public static <T> T parse(Path file, Function<String, T> parser) {
        try {
            return parser.apply(decode(bytes(file, Limits.TABLE)));
        } catch (BadInputException e) {
            throw e.in(file.toString());
        }
    }

    public static String decode(byte[] bytes) {
        String text = characters(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new BadInputException("This is not a text file.");
        }
        return plainLines(text);
    }

    /** With every line end turned into "\n". */
    public static String plainLines(String text) {
        // A Ctrl-Z at the end is how DOS tools close a file.
        return text.replace("\r\n", "\n").replace('\r', '\n').replaceFirst("\\x1A\\s*\\z", "");
    }

    private static String characters(byte[] bytes) {
        for (ByteOrderMark mark : MARKS) {
            int length = mark.length();
            if (bytes.length >= length && Arrays.equals(bytes, 0, length, mark.getBytes(), 0, length)) {
                return new String(bytes, length, bytes.length - length, Charset.forName(mark.getCharsetName()));
            }
        }
        // Our files start with a Latin character, half of which is zero in UTF-16.
        if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return new String(bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        try {
            CharsetDecoder strict = StandardCharsets.UTF_8.newDecoder();
            return strict.decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            String lenient = new String(bytes, StandardCharsets.UTF_8);
            int broken = StringUtils.countMatches(lenient, REPLACEMENT);
            if (lenient.chars().filter(character -> character > 127).count() > 2L * broken) {
                int line = StringUtils.countMatches(lenient.substring(0, lenient.indexOf(REPLACEMENT)), '\n') + 1;
                throw new BadInputException(
                        "The file is UTF-8, but line " + line
                                + " has a byte from another encoding; retype that character.",
                        e);
            }
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
