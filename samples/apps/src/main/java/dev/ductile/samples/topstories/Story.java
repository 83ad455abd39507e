package dev.ductile.samples.topstories;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;

/** A story. The service leaves some members empty or null. */
record Story(
    @JsonSetter(nulls = Nulls.AS_EMPTY) String title,
    @JsonSetter(nulls = Nulls.AS_EMPTY) @JsonProperty("abstract") String summary,
    @JsonSetter(nulls = Nulls.AS_EMPTY) String url) {}
