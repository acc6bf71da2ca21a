package dev.knoll.script;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.files.FileHandle;
import groovy.lang.GroovySystem;
import java.net.URL;
import java.net.URLClassLoader;
import org.junit.jupiter.api.Test;

class WithoutGroovyTest {
    @Test
    void aScriptNamesTheMissingDependency() throws Exception {
        URL[] path = {locationOf(NoiseScripts.class), locationOf(FileHandle.class)};
        try (URLClassLoader game = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Class<?> scripts = game.loadClass(NoiseScripts.class.getName());
            scripts.getMethod("warmUp").invoke(null);

            assertThatThrownBy(() -> scripts.getMethod("parse", String.class, String.class)
                            .invoke(null, "a.groovy", "x"))
                    .cause()
                    .hasMessageStartingWith("a.groovy: a script needs Groovy")
                    .hasMessageContaining("org.apache.groovy:groovy:" + GroovySystem.getVersion())
                    .hasMessageContaining("knoll compile");
        }
    }

    private static URL locationOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }
}
