# JSpecify is needed only to compile.
-dontwarn org.jspecify.annotations.**

# Android has no System.Logger, and java.util.logging takes its place there.
-dontwarn java.lang.System$Logger
-dontwarn java.lang.System$Logger$Level
