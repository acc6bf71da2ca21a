/**
 * The batch package's passes in the Vector API, for any vector width, with the same bits. Loaded by name, and only when
 * the JVM runs with {@code --add-modules jdk.incubator.vector}. Uses the batch package and the kernels.
 *
 * <p>Each pass is one small loop that calls nothing but the Vector API. On JDK 17, a vector that crosses a call which the
 * compiler chose not to inline becomes an object, and the loop runs many times slower. So, in some JVM starts, does one
 * that is carried from one turn of a loop to the next.
 */
@NullMarked
package dev.knoll.internal.simd;

import org.jspecify.annotations.NullMarked;
