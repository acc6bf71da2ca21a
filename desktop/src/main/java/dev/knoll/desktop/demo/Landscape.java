package dev.knoll.desktop.demo;

import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.utils.Disposable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Keeps the chunks around the glider: orders them from background threads, nearest first, and drops those left behind. */
final class Landscape implements Disposable {
    /** In chunks. */
    private static final int REACH = 7;

    /** The land is complete out to here, wherever in its chunk the glider is. */
    static final float HORIZON = (REACH - 1) * Chunk.SIZE;

    private static final int UPLOADS_PER_FRAME = 3;

    private record Key(long column, long row) {
        double distanceTo(Key other) {
            return Math.hypot((double) (column - other.column), (double) (row - other.row));
        }
    }

    private final ExecutorService workers =
            Executors.newFixedThreadPool(Math.max(1, Runtime.getRuntime().availableProcessors() - 1));
    private final Map<Key, Chunk> chunks = new HashMap<>();
    private final Map<Key, CompletableFuture<Chunk.Plan>> ordered = new LinkedHashMap<>();
    private World world;
    private Props props;
    private @Nullable Key centre;

    Landscape(World world) {
        this.world = world;
        this.props = new Props(world);
    }

    /** Orders every chunk anew. Each old one stays in view until its successor arrives. */
    void setWorld(World next) {
        world = next;
        props.dispose();
        props = new Props(next);
        ordered.values().forEach(order -> order.cancel(false));
        ordered.clear();
        centre = null;
    }

    void update(double x, double y) {
        Key here = new Key((long) Math.floor(x / Chunk.SIZE), (long) Math.floor(y / Chunk.SIZE));
        if (!here.equals(centre)) {
            dropFarFrom(here);
            orderAround(here);
            centre = here;
        }
        uploadFinished();
    }

    private void dropFarFrom(Key here) {
        for (Key key : List.copyOf(chunks.keySet())) {
            if (key.distanceTo(here) > REACH) {
                chunks.remove(key).dispose();
            }
        }
        for (Key key : List.copyOf(ordered.keySet())) {
            if (key.distanceTo(here) > REACH) {
                ordered.remove(key).cancel(false);
            }
        }
    }

    private void orderAround(Key here) {
        List<Key> wanted = new ArrayList<>();
        for (long row = here.row - REACH; row <= here.row + REACH; row++) {
            for (long column = here.column - REACH; column <= here.column + REACH; column++) {
                wanted.add(new Key(column, row));
            }
        }
        wanted.removeIf(key -> key.distanceTo(here) > REACH || (centre != null && key.distanceTo(centre) <= REACH));
        wanted.sort(Comparator.comparingDouble(here::distanceTo));
        World source = world;
        for (Key key : wanted) {
            ordered.put(key, CompletableFuture.supplyAsync(() -> Chunk.Plan.of(source, key.column, key.row), workers));
        }
    }

    private void uploadFinished() {
        Iterator<Map.Entry<Key, CompletableFuture<Chunk.Plan>>> orders =
                ordered.entrySet().iterator();
        for (int uploads = 0; uploads < UPLOADS_PER_FRAME && orders.hasNext(); uploads++) {
            Map.Entry<Key, CompletableFuture<Chunk.Plan>> order = orders.next();
            if (!order.getValue().isDone()) {
                return;
            }
            Chunk replaced =
                    chunks.put(order.getKey(), new Chunk(order.getValue().join(), props));
            if (replaced != null) {
                replaced.dispose();
            }
            orders.remove();
        }
    }

    boolean isComplete() {
        return ordered.isEmpty();
    }

    /** Draws the land with the point (x, y) at the origin. */
    void render(ModelBatch batch, Environment light, double x, double y) {
        chunks.forEach((key, chunk) -> {
            chunk.offset.set((float) (key.column * Chunk.SIZE - x), 0, (float) (key.row * Chunk.SIZE - y));
            float half = Chunk.SIZE / 2f;
            float height = batch.getCamera().position.y;
            if (batch.getCamera()
                    .frustum
                    .boundsInFrustum(
                            chunk.offset.x + half, height, chunk.offset.z + half, half + 20, HORIZON, half + 20)) {
                batch.render(chunk, light);
            }
        });
        if (!Float.isNaN(world.water())) {
            batch.render(props.waterAt(world.water()), light);
        }
    }

    @Override
    public void dispose() {
        workers.shutdownNow();
        chunks.values().forEach(Chunk::dispose);
        props.dispose();
    }
}
