package dev.knoll.desktop.export;

import static dev.knoll.field.Noise.x;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.knoll.NoiseProgram;
import dev.knoll.error.NoiseException;
import dev.knoll.eval.Grid;
import dev.knoll.field.Outputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    @TempDir
    Path folder;

    @Test
    void theOldFileStaysUntilTheNewOneIsWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");

        WholeFile.write(file, out -> {
            out.write(new byte[100_000]);
            assertThat(file).hasContent("old");
        });

        assertThat(file).hasSize(100_000);
        assertThat(folder.toFile().list()).containsExactly("a.txt");
    }

    @Test
    void aFailureOfAnyKindLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");

        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(NoiseException.class)
                .hasMessage(file + ": cannot be written: No space left on device");
        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    throw new StackOverflowError();
                }))
                .isInstanceOf(StackOverflowError.class);

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.txt");
    }

    @Test
    void anInterruptCancelsAnExportPartWay() throws IOException {
        Path file = Files.writeString(folder.resolve("a.f32"), "old");
        Export export = Export.of(NoiseProgram.of(Outputs.field("f", x())), "f", Grid.of(0, 0, 1, 2048, 2048));

        assertThatThrownBy(() -> export.write(
                        file, (task, fraction) -> Thread.currentThread().interrupt()))
                .hasMessageEndingWith("it was cancelled");

        assertThat(Thread.interrupted()).isTrue();
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.f32");
    }

    @Test
    void aFolderOrAMissingFolderIsNamed() {
        assertThatThrownBy(() -> WholeFile.write(folder, out -> {})).hasMessageEndingWith("it is a folder");
        assertThatThrownBy(() -> WholeFile.write(folder.resolve("no/a.txt"), out -> {}))
                .hasMessageEndingWith("there is no folder '" + folder.resolve("no") + "'");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it has no POSIX permissions")
    void aNewFileGetsTheUsualPermissionsAndAnOldOneKeepsItsOwn() throws IOException {
        Path usual = Files.writeString(folder.resolve("usual"), "");
        Path old = Files.writeString(folder.resolve("old"), "");
        Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rwxrw----"));

        WholeFile.write(folder.resolve("new"), out -> out.write(1));
        WholeFile.write(old, out -> out.write(1));

        assertThat(Files.getPosixFilePermissions(folder.resolve("new")))
                .isEqualTo(Files.getPosixFilePermissions(usual));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(old)))
                .isEqualTo("rwxrw----");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "symbolic links need a privilege there")
    void aSymbolicLinkIsWrittenThrough() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));

        WholeFile.write(link, out -> out.write('a'));

        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("target")).hasContent("a");
    }
}
