package dev.knoll.desktop.cli;

import dev.knoll.desktop.export.Progress;
import java.io.Console;
import java.io.PrintWriter;
import java.util.Locale;

/** One line that redraws itself while a file is written, and is wiped at the end. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final int CELLS = 40;

    private final PrintWriter terminal;
    private String shown = "";

    ProgressBar(PrintWriter terminal) {
        this.terminal = terminal;
    }

    /** From JDK 22 on there may be a console even when the streams are redirected, and a new method tells which. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJdk) {
            return true;
        }
    }

    /** Work that is done in one part never shows a bar. */
    @Override
    public void report(String task, double fraction) {
        int filled = (int) (fraction * CELLS);
        String cells = "#".repeat(filled) + " ".repeat(CELLS - filled);
        String line = String.format(Locale.ROOT, "%-9s [%s] %3d%%", task, cells, (int) (fraction * 100));
        if (!line.equals(shown) && (fraction < 1 || !shown.isEmpty())) {
            shown = line;
            terminal.print("\r" + line);
            terminal.flush();
        }
    }

    @Override
    public void close() {
        if (!shown.isEmpty()) {
            terminal.print("\r" + " ".repeat(shown.length()) + "\r");
            terminal.flush();
        }
    }
}
