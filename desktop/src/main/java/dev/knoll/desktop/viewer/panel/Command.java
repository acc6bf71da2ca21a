package dev.knoll.desktop.viewer.panel;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.utils.UIUtils;
import java.util.Optional;
import java.util.stream.Stream;

/** What the keys do. The key help is made from this list. */
enum Command {
    NEXT_OUTPUT("Tab", "Next output", Input.Keys.TAB),
    PREVIOUS_OUTPUT("Shift Tab", "Previous output", Input.Keys.TAB),
    NEXT_SCRIPT("Page Down", "Next script", Input.Keys.PAGE_DOWN),
    PREVIOUS_SCRIPT("Page Up", "Previous script", Input.Keys.PAGE_UP),
    NEXT_MODE("V", "Next view of this output"),
    HOME("Home", "Back to the first framing", Input.Keys.HOME),
    REROLL("R", "Reroll the seed"),
    PLAY("Space", "Play or pause t", Input.Keys.SPACE),
    BUMP("B", "Bump lighting"),
    TILING("T", "Tiling check"),
    TINT("C", "Tint a field"),
    STRETCH("X", "Stretch to the values in view"),
    GPU("G", "Animate on the GPU"),
    FLY("F", "Fly or orbit"),
    COPY("Ctrl C", "Copy the seed and params", Input.Keys.C),
    EXPORT("Ctrl E", "Export the view", Input.Keys.E),
    PANELS("P", "Hide or show the panels"),
    HELP("H", "These keys", Input.Keys.F1);

    private final String keys;
    private final String effect;
    private final int keyCode;

    /** One that is typed as a letter, wherever the keyboard has it. */
    Command(String letter, String effect) {
        this(letter, effect, -1);
    }

    Command(String keys, String effect, int keyCode) {
        this.keys = keys;
        this.effect = effect;
        this.keyCode = keyCode;
    }

    String keys() {
        return UIUtils.isMac ? keys.replace("Ctrl", "Cmd") : keys;
    }

    String effect() {
        return effect;
    }

    static Optional<Command> pressed(int keyCode, boolean control, boolean shift) {
        return Stream.of(values())
                .filter(command -> command.keyCode == keyCode
                        && command.keys.startsWith("Ctrl") == control
                        && command.keys.startsWith("Shift") == shift)
                .findFirst();
    }

    static Optional<Command> typed(char character) {
        String letter = character == '?' ? HELP.keys : String.valueOf(Character.toUpperCase(character));
        return Stream.of(values())
                .filter(command -> command.keys.equals(letter))
                .findFirst();
    }
}
