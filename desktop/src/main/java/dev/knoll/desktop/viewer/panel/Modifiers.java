package dev.knoll.desktop.viewer.panel;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.scenes.scene2d.utils.UIUtils;
import com.badlogic.gdx.utils.IntSet;

/**
 * The modifier keys as they were at the event being handled. libGDX reports them as they are now, which after a slow
 * frame would turn a quick Shift Tab into Tab. It must be the first to hear of each event.
 */
final class Modifiers extends InputAdapter {
    private final IntSet down = new IntSet();

    @Override
    public boolean keyDown(int key) {
        down.add(key);
        return false;
    }

    @Override
    public boolean keyUp(int key) {
        down.remove(key);
        return false;
    }

    boolean shift() {
        return down.contains(Input.Keys.SHIFT_LEFT) || down.contains(Input.Keys.SHIFT_RIGHT);
    }

    boolean alt() {
        return down.contains(Input.Keys.ALT_LEFT) || down.contains(Input.Keys.ALT_RIGHT);
    }

    /** Command, on macOS. */
    boolean control() {
        return UIUtils.isMac
                ? down.contains(Input.Keys.SYM)
                : down.contains(Input.Keys.CONTROL_LEFT) || down.contains(Input.Keys.CONTROL_RIGHT);
    }
}
