package dev.knoll.window;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * An X server of its own, with a mouse and a keyboard. No click or key can stray to a person's windows, and no window
 * manager moves anything. Its pixels are read from the server's own memory.
 */
final class VirtualScreen implements AutoCloseable {
    /** Where the XWD format keeps the length of its header, of a row and of its palette. */
    private static final int HEADER_BYTES = 0;

    private static final int ROW_BYTES = 48;
    private static final int PALETTE_ENTRIES = 76;
    private static final int BYTES_PER_ENTRY = 12;

    private final Path folder = Files.createTempDirectory("knoll-screen");
    private final Process server;
    private final String name;
    private final Process hands;
    private final PrintWriter orders;
    private final IntBuffer memory;
    private final int stride;

    VirtualScreen(int width, int height) throws IOException {
        String options =
                "Xvfb -displayfd 1 -nolisten tcp -nocursor -noreset -r -screen 0 " + width + "x" + height + "x24";
        server = new ProcessBuilder(Stream.concat(Stream.of(options.split(" ")), Stream.of("-fbdir", folder.toString()))
                        .toList())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String number = server.inputReader().readLine();
        if (number == null) {
            throw new IOException("Xvfb did not start");
        }
        name = ":" + number;
        try (FileChannel file = FileChannel.open(folder.resolve("Xvfb_screen0"))) {
            ByteBuffer dump = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
            stride = dump.getInt(ROW_BYTES) / Integer.BYTES;
            dump.position(dump.getInt(HEADER_BYTES) + BYTES_PER_ENTRY * dump.getInt(PALETTE_ENTRIES));
            memory = dump.slice().order(ByteOrder.nativeOrder()).asIntBuffer();
        }
        hands = process(List.of("xdotool", "-")).start();
        orders = new PrintWriter(hands.getOutputStream(), true, UTF_8);
    }

    static boolean isInstalled() {
        return Stream.of("Xvfb", "xdotool")
                .allMatch(tool -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(bin -> new File(bin, tool).canExecute()));
    }

    /** A command whose windows open here, with its two streams of output merged. */
    ProcessBuilder process(List<String> command) {
        ProcessBuilder process = new ProcessBuilder(command).redirectErrorStream(true);
        process.environment().put("DISPLAY", name);
        process.environment().remove("WAYLAND_DISPLAY");
        return process;
    }

    /** Carries out commands of xdotool, in order, without waiting for their effect. */
    void act(String... commands) {
        Stream.of(commands).forEach(orders::println);
    }

    Picture picture(Box box) {
        int[] pixels = new int[box.width() * box.height()];
        for (int row = 0; row < box.height(); row++) {
            memory.get((box.y() + row) * stride + box.x(), pixels, row * box.width(), box.width());
        }
        Arrays.setAll(pixels, i -> pixels[i] & 0xffffff);
        return new Picture(box.width(), box.height(), pixels);
    }

    @Override
    public void close() throws IOException {
        hands.destroy();
        server.destroy();
        server.onExit().join();
        Files.deleteIfExists(folder.resolve("Xvfb_screen0"));
        Files.delete(folder);
    }
}
