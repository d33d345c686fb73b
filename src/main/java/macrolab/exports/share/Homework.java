package macrolab.exports.share;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Format;
import macrolab.experiment.Lesson;
import macrolab.experiment.Progress;
import macrolab.files.SafeFile;

/** Every copy of a lesson, in one folder. */
public final class Homework {
    private Homework() {}

    /**
     * Nothing is written until all is solved. Returns what was written.
     *
     * @param name what each file's name starts with
     */
    public static String write(
            Lesson lesson, List<Copy> copies, Catalogue catalogue, Path folder, String name, Progress progress) {
        Handout handout = Handout.of(lesson, catalogue, progress);
        Function<Copy, String> page = SharedPage.of(lesson, catalogue).solve(progress);
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Copy copy : copies) {
            files.put(name + "-" + copy.word() + ".html", page.apply(copy).getBytes(StandardCharsets.UTF_8));
            if (copy != Copy.PRACTICE) {
                files.put(name + "-" + copy.word() + ".pdf", handout.pdf(copy));
            }
        }
        SafeFile.createFolder(folder);
        files.forEach((file, content) -> SafeFile.write(folder.resolve(file), content));
        return "Wrote " + Format.series(List.copyOf(files.keySet()), "and") + " in " + folder + ".";
    }
}
