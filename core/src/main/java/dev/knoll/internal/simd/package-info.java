/**
 * The batch package's passes in the Vector API, for any vector width, with the same bits. Loaded by name, and only when
 * the JVM runs with {@code --add-modules jdk.incubator.vector}. Uses the batch package and the kernels.
 *
 * <p>On JDK 17 a vector easily becomes an object, and its loop then runs many times slower than a plain one. These rules
 * prevent that, and {@code VectorShapeTest} checks the last two:
 *
 * <ul>
 *   <li>A pass is one loop that calls nothing but the Vector API, and carries no vector from one turn to the next.
 *   <li>A pass makes at most 40 such calls. Somewhat past that the compiler runs out of nodes and defers its inlining,
 *       which goes wrong if it happens in the middle of an integer operation or a store.
 *   <li>A heavy pass is longer than 325 bytes, the most that HotSpot inlines, so that no caller adds several together.
 *       Its assertions are there for their length too.
 * </ul>
 */
@NullMarked
package dev.knoll.internal.simd;

import org.jspecify.annotations.NullMarked;
