package macrolab.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

class PackedTest {

    /** As classes are loaded from the cache of a package that has been moved. */
    private static final class FromNowhere extends ClassLoader {
        Class<?> packed() throws IOException {
            byte[] code = IOUtils.toByteArray(Packed.class.getResource("Packed.class"));
            return defineClass(Packed.class.getName(), code, 0, code.length);
        }
    }

    @Test
    void presetsAreListedWhenJavaDoesNotKnowWhereTheCodeCameFrom() throws Exception {
        Class<?> packed = new FromNowhere().packed();
        assertThat(packed.getProtectionDomain().getCodeSource().getLocation()).isNull();
        assertThat(ReflectionSupport.invokeMethod(packed.getDeclaredMethod("jsonFiles", String.class), null, "presets"))
                .isEqualTo(Packed.jsonFiles("presets"));
        assertThat(Packed.jsonFiles("presets")).containsKey("calibrated");
    }
}
