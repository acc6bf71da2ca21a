package dev.knoll.desktop.viewer.view;

/** A switch that changes how some views draw. */
public enum Toggle {
    BUMP("Bump"),
    TILING("Tiling"),
    TINT("Tint"),
    STRETCH("Stretch"),
    GPU("GPU"),
    FLY("Fly");

    private final String label;

    Toggle(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
