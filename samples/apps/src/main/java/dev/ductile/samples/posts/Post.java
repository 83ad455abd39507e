package dev.ductile.samples.posts;

import static java.util.Objects.requireNonNull;

import dev.ductile.draft.Draftable;

/** A post. One that the server does not have yet has the id 0. */
@Draftable
record Post(int id, String title, String body) {
  static final Post BLANK = new Post(0, "", "");

  Post {
    requireNonNull(title, "title");
    requireNonNull(body, "body");
  }
}
