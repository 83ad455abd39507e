package dev.ductile.samples.comments;

import static java.util.Objects.requireNonNull;

record Comment(String author, String text) {
  Comment {
    requireNonNull(author, "author");
    requireNonNull(text, "text");
  }
}
