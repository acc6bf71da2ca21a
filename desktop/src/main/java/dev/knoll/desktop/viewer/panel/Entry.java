package dev.knoll.desktop.viewer.panel;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import com.badlogic.gdx.scenes.scene2d.utils.FocusListener;
import java.util.function.Consumer;

/** A value that can be typed over. Enter or a click elsewhere takes it, and Escape puts the old one back. */
final class Entry extends TextField {
    private String shown = "";
    private boolean justFocused;

    Entry(String name, TextFieldStyle style, Consumer<String> take) {
        super("", style);
        setName(name);
        setFocusTraversal(false);
        addListener(new InputListener() {
            @Override
            public boolean keyDown(InputEvent event, int key) {
                if (key == Input.Keys.ESCAPE) {
                    setText(shown);
                }
                if (key == Input.Keys.ESCAPE || key == Input.Keys.ENTER || key == Input.Keys.NUMPAD_ENTER) {
                    event.getStage().setKeyboardFocus(null);
                }
                return false;
            }

            @Override
            public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
                return justFocused;
            }

            /** The first click selects the whole value, so that typing replaces it. */
            @Override
            public void touchUp(InputEvent event, float x, float y, int pointer, int button) {
                justFocused = false;
                selectAll();
            }
        });
        addListener(new FocusListener() {
            @Override
            public void keyboardFocusChanged(FocusEvent event, Actor actor, boolean focused) {
                justFocused = focused;
                if (!focused && !getText().equals(shown) && !getText().isBlank()) {
                    take.accept(getText().strip());
                }
            }
        });
    }

    /** Shows a value, unless the user is typing. */
    void show(String value) {
        if (!hasKeyboardFocus()) {
            shown = value;
            setText(value);
        }
    }
}
