# JSpecify is needed only to compile.
-dontwarn org.jspecify.annotations.**
