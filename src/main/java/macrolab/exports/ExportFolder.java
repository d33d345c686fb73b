package macrolab.exports;

import java.nio.file.Path;
import java.util.List;
import macrolab.experiment.Progress;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.files.SafeFile;

/** Writes exhibits into a folder, each named by its id. */
public final class ExportFolder {
    private ExportFolder() {}

    /** Returns how many files were written. */
    public static int write(Path folder, List<Exhibit> exhibits, List<FileFormat> formats, Progress progress) {
        SafeFile.createFolder(folder);
        int written = 0;
        for (int i = 0; i < exhibits.size(); i++) {
            Exhibit exhibit = exhibits.get(i);
            progress.stage("Exporting", (double) i / exhibits.size());
            // A table has no picture, and must not be left out when only pictures are asked for.
            List<FileFormat> suitable =
                    formats.stream().filter(format -> format.suits(exhibit)).toList();
            for (FileFormat format : suitable.isEmpty() ? List.of(FileFormat.CSV) : suitable) {
                progress.checkpoint();
                SafeFile.write(folder.resolve(exhibit.id() + "." + format.ending()), format.render(exhibit));
                written++;
            }
        }
        return written;
    }
}
