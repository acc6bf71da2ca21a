package dev.knoll.io;

/** What the reader and the writer agree on. Files of every version must load for good; docs/json.md describes them. */
final class JsonFormat {
    /** The newest version. */
    static final int VERSION = 2;

    /** Starts a string that stands for an entry of "fields", or for a coordinate. */
    static final char FIELD = '@';

    /** Starts a string that stands for a param. */
    static final char PARAM = '$';

    /** Starts plain text that would otherwise begin with one of these three markers, as in a spreadsheet. */
    static final char TEXT = '\'';

    /** Joins the name of a variable or an output to a word that has no name of its own. */
    static final char PART = '/';

    /** Five for each word of the largest program; an operator takes four. It bounds memory better than bytes do. */
    static final int MOST_VALUES = 500_000;

    /** The format needs eight: the file, "fields", an entry, its arguments, biomes, their places, a place, a range. */
    static final int MOST_NESTED = 16;

    /** A double needs at most 24 characters. A far longer number would only be slow to convert. */
    static final int LONGEST_NUMBER = 100;

    private JsonFormat() {}

    static boolean isMarker(char character) {
        return character == FIELD || character == PARAM || character == TEXT;
    }
}
