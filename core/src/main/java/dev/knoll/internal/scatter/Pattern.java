package dev.knoll.internal.scatter;

import java.util.function.Consumer;

/** An endless arrangement of sites. An instance keeps working memory, and serves one query at a time. */
interface Pattern {
    /** Hands over the sites in an area a tile at a time, in one list that the receiver may change. */
    void forEachTile(Area area, Consumer<Sites> receiver);

    /** The side of the smallest cell in which it has to tell places apart. */
    double finestCell();
}
