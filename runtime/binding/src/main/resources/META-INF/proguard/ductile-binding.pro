# JSpecify is needed only to compile.
-dontwarn org.jspecify.annotations.**

# It is looked for on the call stack, so it must not be inlined.
-keep,allowobfuscation class dev.ductile.binding.internal.UpdateFrame { *; }
