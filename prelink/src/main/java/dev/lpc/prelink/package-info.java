/**
 * Rewrites the command's jar during the build, and is not part of the product.
 *
 * <p>javac leaves each lambda, and each record's {@code equals} and {@code hashCode}, as an {@code invokedynamic} that
 * the JVM links when it first runs. A short command meets hundreds of them, and a class-data archive saves only part of
 * that work. So they become plain classes and methods here. The jars of the Java API stay as javac wrote them.
 */
@NullMarked
package dev.lpc.prelink;

import org.jspecify.annotations.NullMarked;
