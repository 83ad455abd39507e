# JSpecify is needed only to compile.
-dontwarn org.jspecify.annotations.**

# So are the annotations of Vavr's own processor.
-dontwarn io.vavr.match.annotation.**

# Serialization calls this by name, to write a draft or its result as a plain collection.
-keepclassmembers class dev.ductile.draft.** {
  java.lang.Object writeReplace();
}
