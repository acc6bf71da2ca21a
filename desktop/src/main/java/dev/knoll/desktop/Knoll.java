package dev.knoll.desktop;

import dev.knoll.desktop.cli.KnollCommand;

/** The {@code knoll} program. */
public final class Knoll {
    private Knoll() {}

    /** Runs one command, and exits with its status. */
    public static void main(String[] args) {
        System.exit(KnollCommand.runOnConsole(args));
    }
}
