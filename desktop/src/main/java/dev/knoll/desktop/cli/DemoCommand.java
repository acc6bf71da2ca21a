package dev.knoll.desktop.cli;

import dev.knoll.desktop.demo.Demo;
import dev.knoll.desktop.viewer.Window;
import dev.knoll.desktop.viewer.screen.Snapshot;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code knoll demo}. */
@Command(
        name = "demo",
        customSynopsis = "knoll demo [SCRIPT] [FLAGS]",
        description = "Play the example game: a flight over a world that follows each save of its script.")
final class DemoCommand extends Subcommand {
    @Parameters(
            paramLabel = "SCRIPT",
            arity = "0..1",
            description = "A .groovy script or a compiled .json. Default: the gallery's demo.groovy.")
    @Nullable
    Path script;

    @Option(
            names = "--screenshot",
            paramLabel = "FILE",
            order = 1,
            description = "Save the first finished picture as a .png, and exit.")
    @Nullable
    Path screenshot;

    @Override
    public Integer call() {
        if (world.output != null) {
            err().println("knoll demo: warning: --output has no effect here: the game shows the whole world");
        }
        if (screenshot != null) {
            Snapshot.requireWritable(screenshot);
        }
        Window.requireDisplay();
        Demo.run(script, world::applyTo, screenshot);
        return 0;
    }
}
