# R8 reads these rules from the jar, so an Android game needs none of its own for Knoll.

# Scripts need Groovy, and the vector kernels need jdk.incubator.vector. Android has neither: a game there loads
# compiled JSON and runs the plain kernels, and never reaches these two packages.
-dontwarn dev.knoll.script.**
-dontwarn dev.knoll.internal.simd.**
-dontwarn groovy.**
-dontwarn org.apache.groovy.**
-dontwarn org.codehaus.groovy.**
-dontwarn jdk.incubator.vector.**
