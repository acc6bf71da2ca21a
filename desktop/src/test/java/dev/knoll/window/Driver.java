package dev.knoll.window;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.badlogic.gdx.utils.JsonReader;
import dev.knoll.desktop.viewer.ObservedViewer;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A person at a viewer that fills a screen of its own. Every wait is for a condition, and fails after a long time. */
final class Driver implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final long POLL_NANOS = 2_000_000;

    private final VirtualScreen screen;
    private final Process viewer;
    private final PrintWriter questions;
    private final Queue<String> answers = new ConcurrentLinkedQueue<>();
    private final List<String> printed = new CopyOnWriteArrayList<>();
    private final Queue<String> notices = new ConcurrentLinkedQueue<>();
    private volatile String lastFrame = "";

    /**
     * How to start a viewer.
     *
     * @param path a script or a folder; empty for the gallery
     * @param folder its working folder
     * @param width in points
     * @param scale pixels to a point
     */
    record Launch(
            String path,
            Path folder,
            int width,
            int height,
            int scale,
            List<String> flags,
            Map<String, String> environment) {
        /** A window just wide enough for both panels, with the quick JIT alone, which leaves the cores to the test. */
        static Launch of(Path script) {
            return new Launch(
                    script.toString(), script.getParent(), 960, 640, 1, List.of("-XX:TieredStopAtLevel=1"), Map.of());
        }

        Launch sized(int newWidth, int newHeight, int newScale) {
            return new Launch(path, folder, newWidth, newHeight, newScale, flags, environment);
        }

        Launch withFlags(String... newFlags) {
            return new Launch(path, folder, width, height, scale, List.of(newFlags), environment);
        }

        Launch withEnvironment(Map<String, String> variables) {
            return new Launch(path, folder, width, height, scale, flags, variables);
        }
    }

    Driver(Launch launch) throws IOException {
        screen = new VirtualScreen(launch.scale * launch.width, launch.scale * launch.height);
        List<String> flags = new ArrayList<>(launch.flags);
        flags.add("-Dknoll.scale=" + launch.scale);
        ProcessBuilder process = screen.process(
                        java(flags, ObservedViewer.class, launch.path, "" + launch.width, "" + launch.height))
                .directory(launch.folder.toFile());
        process.environment().putAll(launch.environment);
        viewer = process.start();
        questions = new PrintWriter(viewer.getOutputStream(), true, UTF_8);
        Thread reader = new Thread(() -> viewer.inputReader(UTF_8).lines().forEach(this::hear));
        reader.setDaemon(true);
        reader.start();
    }

    /** The command that runs a class of this JVM's class path in another JVM. */
    static List<String> java(List<String> flags, Class<?> main, String... args) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:+UseSerialGC", "-cp", System.getProperty("java.class.path")));
        command.addAll(flags);
        command.add(main.getName());
        command.addAll(List.of(args));
        return command;
    }

    private void hear(String line) {
        if (line.startsWith(ObservedViewer.FRAME)) {
            lastFrame = line.substring(ObservedViewer.FRAME.length());
            if (lastFrame.contains("\"notice\"")) {
                lastFrame().ifPresent(frame -> notices.add(frame.text("notice")));
            }
        } else if (line.startsWith(ObservedViewer.ANSWER)) {
            answers.add(line.substring(ObservedViewer.ANSWER.length()));
        } else {
            printed.add(line);
        }
    }

    private Optional<Frame> lastFrame() {
        return Optional.of(lastFrame)
                .filter(json -> !json.isEmpty())
                .map(json -> new Frame(new JsonReader().parse(json)));
    }

    private <T> T await(Supplier<Optional<T>> look) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        for (Optional<T> seen = look.get(); ; seen = look.get()) {
            if (seen.isPresent()) {
                return seen.get();
            }
            if (!viewer.isAlive() || System.nanoTime() - deadline > 0) {
                throw new AssertionError((viewer.isAlive() ? "waited in vain" : "the viewer ended") + " at "
                        + lastFrame().map(Frame::toString).orElse("no frame") + "\nIt last printed:\n"
                        + String.join("\n", printed.subList(Math.max(0, printed.size() - 40), printed.size())));
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    Frame frame() {
        return until(frame -> true);
    }

    Frame until(Predicate<Frame> condition) {
        return await(() -> lastFrame().filter(condition));
    }

    /** A finished frame, as the screen showed it. */
    record Sight(Frame frame, Picture window) {
        Picture canvas() {
            return window.part(frame.box("canvas"));
        }
    }

    /** Waits until a finished frame that meets a condition has reached the screen. */
    Sight settle(Predicate<Frame> condition) {
        return see(condition, sight -> true);
    }

    /** Waits until a finished picture that meets a condition has reached the screen. */
    Sight settleOn(Predicate<Picture> condition) {
        return see(frame -> true, sight -> condition.test(sight.canvas()));
    }

    private Sight see(Predicate<Frame> said, Predicate<Sight> seen) {
        return await(() -> lastFrame()
                .filter(Frame::isFinished)
                .filter(said)
                .map(frame -> new Sight(frame, screen.picture(frame.window())))
                .filter(sight -> sight.frame.isShownBy(sight.window))
                .filter(seen));
    }

    /** Waits for the canvas to meet a condition, whether or not its picture is finished. */
    Picture glimpse(Predicate<Picture> condition) {
        return await(() ->
                lastFrame().map(frame -> screen.picture(frame.box("canvas"))).filter(condition));
    }

    /** The lines that the viewer has printed, once they meet a condition. */
    List<String> printed(Predicate<List<String>> condition) {
        return await(() -> Optional.of(printed).filter(condition).map(List::copyOf));
    }

    /** Waits for a notice that holds some words. It counts even if it has faded before anybody looked. */
    void awaitNotice(String words) {
        await(() -> notices.stream().filter(notice -> notice.contains(words)).findFirst());
    }

    /** Waits for a whole stretch of time in which no frame is drawn. */
    void awaitStillness(Duration stretch) {
        await(() -> {
            String before = lastFrame;
            long end = System.nanoTime() + stretch.toNanos();
            while (end - System.nanoTime() > 0) {
                LockSupport.parkNanos(end - System.nanoTime());
            }
            return Optional.of(lastFrame).filter(before::equals);
        });
    }

    /** Puts a question to {@link ObservedViewer}. */
    String ask(String question) {
        questions.println(question);
        return await(() -> Optional.ofNullable(answers.poll()));
    }

    Box box(String widget) {
        return until(frame -> frame.has(widget)).box(widget);
    }

    /** Moves the pointer to a pixel of the canvas. */
    void point(int x, int y) {
        Box canvas = box("canvas");
        screen.act("mousemove " + (canvas.x() + x) + " " + (canvas.y() + y));
    }

    void click(String widget) {
        Box box = box(widget);
        screen.act("mousemove " + box.across(0.5) + " " + box.down(0.5), "click 1");
    }

    /** Clicks an output, a variable, a view or a switch, and waits for its picture. */
    Sight pick(String button) {
        click(button);
        return settle(frame -> frame.isOn(button));
    }

    /** Drags with a button, 1 for the left, from a widget's centre by some pixels. */
    void drag(String widget, int button, int dx, int dy) {
        Box box = box(widget);
        screen.act(
                "mousemove " + box.across(0.5) + " " + box.down(0.5),
                "mousedown " + button,
                "mousemove " + (box.across(0.5) + dx / 2) + " " + (box.down(0.5) + dy / 2),
                "mousemove " + (box.across(0.5) + dx) + " " + (box.down(0.5) + dy),
                "mouseup " + button);
    }

    /** Types over a value. */
    void enter(String field, String text) {
        click(field);
        screen.act("type -- " + text, "key Return");
    }

    void key(String key) {
        screen.act("key " + key);
    }

    void resize(int width, int height) {
        screen.act("search --name Knoll windowsize " + width + " " + height);
    }

    VirtualScreen screen() {
        return screen;
    }

    @Override
    public void close() throws IOException {
        viewer.toHandle().destroyForcibly();
        viewer.onExit().join();
        screen.close();
    }
}
