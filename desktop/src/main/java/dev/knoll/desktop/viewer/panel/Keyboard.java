package dev.knoll.desktop.viewer.panel;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.math.Vector3;
import dev.knoll.desktop.viewer.view.View;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Turns keys that no widget has taken into commands, and held ones into travel. */
final class Keyboard extends InputAdapter {
    /** A frame after a pause, or a very slow one, moves no further than one of this many seconds. */
    private static final float LONGEST_FRAME = 0.06f;

    private static final Map<Integer, Vector3> WAYS = Map.of(
            Input.Keys.D, new Vector3(1, 0, 0),
            Input.Keys.RIGHT, new Vector3(1, 0, 0),
            Input.Keys.A, new Vector3(-1, 0, 0),
            Input.Keys.LEFT, new Vector3(-1, 0, 0),
            Input.Keys.W, new Vector3(0, 1, 0),
            Input.Keys.UP, new Vector3(0, 1, 0),
            Input.Keys.S, new Vector3(0, -1, 0),
            Input.Keys.DOWN, new Vector3(0, -1, 0),
            Input.Keys.E, new Vector3(0, 0, 1),
            Input.Keys.Q, new Vector3(0, 0, -1));

    private final Consumer<Command> run;
    private final Runnable escape;
    private final Modifiers modifiers;
    private final Set<Integer> held = new HashSet<>();

    Keyboard(Modifiers modifiers, Consumer<Command> run, Runnable escape) {
        this.modifiers = modifiers;
        this.run = run;
        this.escape = escape;
    }

    @Override
    public boolean keyDown(int key) {
        if (key == Input.Keys.ESCAPE) {
            escape.run();
        } else if (WAYS.containsKey(key) && !modifiers.control()) {
            held.add(key);
        } else if (!modifiers.alt()) {
            Command.pressed(key, modifiers.control(), modifiers.shift()).ifPresent(run);
        }
        return true;
    }

    @Override
    public boolean keyTyped(char character) {
        if (!modifiers.control() && !modifiers.alt()) {
            Command.typed(character).ifPresent(run);
        }
        return true;
    }

    /** Moves a view by the keys that are held, and asks for another frame while any is. */
    void steer(View view) {
        if (!held.isEmpty()) {
            Vector3 way = new Vector3();
            held.forEach(key -> way.add(WAYS.get(key)));
            way.scl(Math.min(LONGEST_FRAME, Gdx.graphics.getDeltaTime()) * (modifiers.shift() ? 3 : 1));
            view.travel(way.x, way.y, way.z);
            held.removeIf(key -> !Gdx.input.isKeyPressed(key));
            Gdx.graphics.requestRendering();
        }
    }
}
