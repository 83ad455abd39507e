# JSpecify is needed only to compile.
-dontwarn org.jspecify.annotations.**

# Serialization calls this by name, to write a draft or its result as a plain collection.
-keepclassmembers class dev.ductile.draft.** {
  java.lang.Object writeReplace();
}
