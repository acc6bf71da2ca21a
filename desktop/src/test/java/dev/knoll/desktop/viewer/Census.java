package dev.knoll.desktop.viewer;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL30;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;

/** Counts what a viewer could leak, by asking the JVM and the driver themselves. It runs on the render thread. */
final class Census {
    /** Drivers hand out names from 1 upward, and no test makes this many objects of one kind. */
    private static final int MOST_NAMES = 100_000;

    private Census() {}

    static long glObjects() {
        GL30 gl = Gdx.gl30;
        return Stream.<IntPredicate>of(
                        gl::glIsTexture,
                        gl::glIsBuffer,
                        gl::glIsProgram,
                        gl::glIsShader,
                        gl::glIsFramebuffer,
                        gl::glIsRenderbuffer,
                        gl::glIsVertexArray)
                .mapToLong(
                        exists -> IntStream.range(1, MOST_NAMES).filter(exists).count())
                .sum();
    }

    static long threads() {
        return ManagementFactory.getThreadMXBean().getThreadCount();
    }

    /** Asking for more than the heap first clears the soft references in Groovy's caches, as a full metaspace would. */
    static long scriptClasses() {
        try {
            Reference.reachabilityFence(new long[(int) (Runtime.getRuntime().maxMemory() / Long.BYTES)]);
        } catch (OutOfMemoryError expected) {
            System.gc();
        }
        try {
            String classes = (String) ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "vmClassHierarchy",
                            new Object[] {new String[0]},
                            new String[] {String[].class.getName()});
            return classes.lines().filter(line -> line.contains("KnollScript")).count();
        } catch (JMException e) {
            throw new IllegalStateException(e);
        }
    }
}
