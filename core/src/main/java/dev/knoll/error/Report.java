package dev.knoll.error;

/** Lays a message out as compilers do, so that editors can jump to it. */
final class Report {
    /** The most of a source line that is shown on each side of the caret. */
    private static final int REACH = 100;

    private Report() {}

    static String of(Location location, String message) {
        String place = location.toString();
        StringBuilder report = new StringBuilder(place.isEmpty() ? message : place + ": " + message);
        String text = location.text();
        if (!text.isEmpty()) {
            int caret = Math.min(Math.max(0, location.column() - 1), text.length());
            int from = Math.max(0, caret - REACH);
            report.append('\n')
                    .append(text, from, Math.min(text.length(), caret + REACH))
                    .append('\n');
            for (int i = from; i < caret; i++) {
                report.append(text.charAt(i) == '\t' ? '\t' : ' ');
            }
            report.append('^');
        }
        return report.toString();
    }
}
