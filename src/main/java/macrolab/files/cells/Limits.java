package macrolab.files.cells;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;

/** The most that is read of one file. A workbook or an archive may unpack to eight times its megabytes. */
public record Limits(int megabytes, int rows, int columns) {
    public static final Limits TABLE = new Limits(4, 2000, 200);
    public static final Limits RECORDS = new Limits(4, 100_000, 200);
    public static final Limits DOWNLOAD = new Limits(32, 200_000, 10_000);

    /** BEA's file of all annual series. */
    static final Limits FLAT_FILE = new Limits(32, 1_000_000, 10);

    public int bytes() {
        return megabytes << 20;
    }

    public void require(int height, int width) {
        if (height > rows || width > columns) {
            throw new BadInputException("The table is larger than the limit of " + Format.count(rows) + " rows and "
                    + Format.count(columns) + " columns.");
        }
    }

    void requireUnpacked(long bytes, String what) {
        if (bytes > 8L * bytes()) {
            throw new BadInputException(what + " more than the limit of " + 8 * megabytes + " MB.");
        }
    }

    /** A few megabytes of zip can unpack to gigabytes, whatever their headers say. */
    void requireSmall(ZipFile zip, String noun) throws IOException {
        List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
        String what = "The " + noun + " unpacks to";
        requireUnpacked(parts.stream().mapToLong(ZipArchiveEntry::getSize).sum(), what);
        long unpacked = 0;
        for (ZipArchiveEntry part : parts) {
            unpacked += IOUtils.skip(zip.getInputStream(part), 8L * bytes() + 1 - unpacked);
            requireUnpacked(unpacked, what);
        }
    }
}
