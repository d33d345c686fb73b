package macrolab;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {

    @Test
    @EnabledOnOs(OS.LINUX)
    @Tag("slow")
    void aFirstStartReachesAResultInTheWindow(@TempDir Path home) throws Exception {
        FreshJava.run(
                "-Dglass.platform=Monocle",
                "-Dmonocle.platform=Headless",
                "-Dprism.order=sw",
                Rehearsal.class.getName(),
                home.toString());
    }
}
