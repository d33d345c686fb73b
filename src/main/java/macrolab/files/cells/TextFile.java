package macrolab.files.cells;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import macrolab.experiment.BadInputException;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/** Reads a small file as text, in whichever of the usual encodings it was saved. */
public final class TextFile {

    private static final List<ByteOrderMark> MARKS = List.of(
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE,
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE);

    private static final char REPLACEMENT = '\uFFFD';

    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** An accent and the letter after it can pass for one such character, but hardly for two that are not within a word. */
    private static final Pattern JAPANESE =
            Pattern.compile("(?<![A-Za-z])[\\u3041-\\u30ff\\u4e00-\\u9fff]{2,}+(?![a-z])");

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
        List<String> notices = new ArrayList<>();
        Supplier<T> reading = () -> parser.apply(decode(bytes(file, Limits.TABLE), notices::add));
        return FileFault.naming(file.toString(), () -> noting(notices, reading));
    }

    /** A fault in the reading comes with the notices there are by then, since they may be its cause. */
    public static <T> T noting(List<String> notices, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw notices.isEmpty() ? e : new BadInputException(e.getMessage() + " " + String.join(" ", notices), e);
        }
    }

    /** Says so if the encoding of a file that has been read was guessed; nothing for a folder or a name that is no file. */
    public static List<String> notices(Path file) {
        List<String> notices = new ArrayList<>();
        if (Files.isRegularFile(file)) {
            decode(bytes(file, Limits.TABLE), notices::add);
        }
        return notices;
    }

    public static String decode(byte[] bytes) {
        return decode(bytes, notice -> {});
    }

    /** Decodes bytes, with a notice if the encoding had to be guessed. */
    public static String decode(byte[] bytes, Consumer<String> notices) {
        return decode(bytes, charset(bytes, false), notices);
    }

    /** For program text, where a stray byte can only be in a comment or a label, and must not stop the reading. */
    public static String decodeTolerantly(byte[] bytes, Consumer<String> notices) {
        return decode(bytes, charset(bytes, true), notices);
    }

    private static String decode(byte[] bytes, Charset charset, Consumer<String> notices) {
        if (!charset.name().startsWith("UTF")) {
            notices.accept("The file's encoding is not UTF-8, and it was read as "
                    + (charset.equals(WESTERN) ? "Windows-1252" : "Shift-JIS")
                    + "; if its text is garbled, save it as UTF-8.");
        }
        String text = Strings.CS.removeStart(new String(bytes, charset), "\uFEFF");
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

    private static Charset charset(byte[] bytes, boolean tolerant) {
        for (ByteOrderMark mark : MARKS) {
            int length = mark.length();
            if (bytes.length >= length && Arrays.equals(bytes, 0, length, mark.getBytes(), 0, length)) {
                return Charset.forName(mark.getCharsetName());
            }
        }
        // Our files start with a Latin character, half of which is zero in UTF-16.
        if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            Charset shiftJis = Charset.forName("windows-31j");
            String asJapanese = new String(bytes, shiftJis);
            if (asJapanese.indexOf(REPLACEMENT) < 0
                    && JAPANESE.matcher(asJapanese).find()) {
                return shiftJis;
            }
            String lenient = new String(bytes, StandardCharsets.UTF_8);
            int broken = StringUtils.countMatches(lenient, REPLACEMENT);
            if (lenient.chars().filter(character -> character > 127).count() > 2L * broken) {
                if (tolerant) {
                    return StandardCharsets.UTF_8;
                }
                int line = StringUtils.countMatches(lenient.substring(0, lenient.indexOf(REPLACEMENT)), '\n') + 1;
                throw new BadInputException(
                        "The file is UTF-8, but line " + line
                                + " has a byte from another encoding; retype that character.",
                        e);
            }
            return WESTERN;
        }
    }
}
