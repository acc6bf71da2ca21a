package dev.knoll.script;

import static dev.knoll.script.Scripted.value;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.files.FileHandle;
import dev.knoll.NoiseProgram;
import dev.knoll.Output;
import dev.knoll.script.internal.Scripts;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IncludeTest {
    @TempDir
    File folder;

    private FileHandle write(String path, String text) {
        FileHandle file = new FileHandle(folder).child(path);
        file.writeString(text, false, "UTF-8");
        return file;
    }

    @Test
    void anIncludeGivesItsLastValueAndFindsItsOwnIncludesBesideItself() {
        write("my parts/rock.groovy", "def k = include '../k.groovy'\n[twice: { it * 2 }, base: x * k]");
        write("k.groovy", "5");
        FileHandle main = write("main.groovy", "def rock = include 'my parts/rock.groovy'\nrock.twice(rock.base)");

        assertThat(value(NoiseScripts.load(main))).isEqualTo(30);
    }

    @Test
    void aFileThatIsIncludedTwiceRunsOnce() {
        write("shared.groovy", "field 'shared', y\nx * param('k', 2, 0..9)");
        write("a/one.groovy", "include('../shared.groovy') + 1");
        FileHandle main = write("main.groovy", "field 'sum', include('a/one.groovy') + include('./shared.groovy')");
        NoiseProgram program = NoiseScripts.load(main);

        assertThat(program.outputs()).extracting(Output::name).containsExactly("shared", "sum");
        assertThat(program.withParam("k", 1).evaluator("sum").sample(3)).isEqualTo(7);
    }

    @Test
    void theSeedOfAnIncludedFileIsIgnoredWithAWarning() {
        write("part.groovy", "seed 7\nx");
        NoiseProgram program = NoiseScripts.load(write("main.groovy", "seed 1\ninclude 'part.groovy'"));

        assertThat(program.seed()).isEqualTo(1);
        assertThat(program.warnings()).singleElement().asString().contains("part.groovy:1:1: warning: the seed");
    }

    @Test
    void aMistakeIsPlacedInTheIncludedFile() {
        write("part.groovy", "return { ->\n  x * hidden }");
        FileHandle main = write("main.groovy", "def hidden = 2\ninclude('part.groovy')()");

        assertThatThrownBy(() -> NoiseScripts.load(main))
                .hasMessageContaining("part.groovy:2:7: unknown name 'hidden'");
    }

    @Test
    void aCycleIsNamed() {
        write("b/b.groovy", "\ninclude '../a.groovy'");
        FileHandle main = write("a.groovy", "include 'b/b.groovy'");

        assertThatThrownBy(() -> NoiseScripts.load(main))
                .hasMessageMatching("(?s).*b.groovy:2:1: .* cycle: .*a.groovy -> .*b.groovy -> .*a.groovy;.*");
    }

    @Test
    void theReaderIsAskedForAMissingIncludeTooAndTheNearestFileIsSuggested() {
        write("rock.groovy", "x");
        FileHandle main = write("main.groovy", "include('rock.groovy') + include('rok.groovy')");
        List<String> asked = new ArrayList<>();

        assertThatThrownBy(() -> Scripts.load(main, file -> {
                    asked.add(file.name());
                    return Scripts.read(file);
                }))
                .hasMessageContaining("main.groovy:1:26: cannot include")
                .hasMessageContaining("did you mean 'rock.groovy'?");
        assertThat(asked).containsExactly("main.groovy", "rock.groovy", "rok.groovy");
    }

    @Test
    void includesStayInsideAnArchiveThatKnowsNoDots() {
        Map<String, String> entries = Map.of(
                "worlds/isle/main.groovy", "include '../../parts/rock.groovy'",
                "parts/rock.groovy", "include('../top.groovy') + 1",
                "top.groovy", "include('other.groovy') * 2",
                "other.groovy", "x");

        assertThat(value(NoiseScripts.load(new Entry(entries, "worlds/isle/main.groovy"))))
                .isEqualTo(7);
    }

    /** A file in an archive, which like a jar finds an entry by its exact name alone. */
    private static final class Entry extends FileHandle {
        private final Map<String, String> entries;

        Entry(Map<String, String> entries, String path) {
            super(path, FileType.Classpath);
            this.entries = entries;
        }

        @Override
        public InputStream read() {
            return new ByteArrayInputStream(entries.get(path()).getBytes(UTF_8));
        }

        @Override
        public FileHandle parent() {
            return new Entry(entries, super.parent().path());
        }

        @Override
        public FileHandle child(String name) {
            return new Entry(entries, super.child(name).path());
        }

        @Override
        public FileHandle sibling(String name) {
            return new Entry(entries, super.sibling(name).path());
        }
    }
}
