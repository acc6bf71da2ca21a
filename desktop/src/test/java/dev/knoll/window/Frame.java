package dev.knoll.window;

import com.badlogic.gdx.utils.JsonValue;
import java.util.List;
import java.util.stream.StreamSupport;

/** What the viewer says of one frame that it drew. Widgets go by their scene2d names. */
record Frame(JsonValue report) {
    int number() {
        return report.getInt("number");
    }

    String script() {
        return report.getString("script");
    }

    Box window() {
        return new Box(0, 0, report.getInt("width"), report.getInt("height"));
    }

    /** Whether no finer picture is on its way. */
    boolean isFinished() {
        return report.has("checksum");
    }

    boolean isShownBy(Picture window) {
        return isFinished() && report.getInt("checksum") == window.hashCode();
    }

    boolean has(String widget) {
        return report.get("widgets").has(widget);
    }

    /** The rest of the names that begin with a prefix. */
    List<String> named(String prefix) {
        return StreamSupport.stream(report.get("widgets").spliterator(), false)
                .filter(widget -> widget.name.startsWith(prefix))
                .map(widget -> widget.name.substring(prefix.length()))
                .toList();
    }

    Box box(String widget) {
        JsonValue found = report.get("widgets").require(widget);
        return new Box(found.getInt("x"), found.getInt("y"), found.getInt("width"), found.getInt("height"));
    }

    /** Empty if there is no such widget. */
    String text(String widget) {
        return has(widget) ? report.get("widgets").get(widget).getString("text") : "";
    }

    boolean isOn(String button) {
        return text(button).equals("on");
    }

    @Override
    public String toString() {
        return "frame " + number() + (isFinished() ? ", finished: " : ", unfinished: ")
                + named("").stream().map(name -> name + "=" + text(name)).toList();
    }
}
