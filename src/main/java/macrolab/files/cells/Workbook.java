package macrolab.files.cells;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import macrolab.experiment.BadInputException;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Reads the visible sheets of an XLSX or XLS file. */
public final class Workbook {
    private Workbook() {}

    public static boolean is(byte[] bytes) {
        return isZip(bytes) || isXls(bytes);
    }

    /** One sheet at a time, so that a large workbook is never in memory whole. */
    public static void eachSheet(byte[] bytes, Limits limits, Consumer<Grid> reader) {
        try {
            if (isXls(bytes)) {
                XlsCells.eachSheet(bytes, limits, reader);
                return;
            }
            try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
                limits.requireSmall(zip, "workbook");
                XlsxCells.eachSheet(bytes, zip, limits, reader);
            }
        } catch (BadInputException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(
                    isXls(bytes)
                            ? "This Excel file is damaged, very old or password-protected; save it as XLSX or CSV."
                            : "This is not an XLSX workbook that can be read; save it as XLSX or CSV.",
                    e);
        }
    }

    static boolean isZip(byte[] bytes) {
        return bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < ' ';
    }

    private static boolean isXls(byte[] bytes) {
        return bytes.length > 4 && bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF;
    }
}
