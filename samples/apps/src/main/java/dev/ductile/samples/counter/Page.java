package dev.ductile.samples.counter;

import dev.ductile.Slice;
import java.util.List;

record Page(@Slice Counter counter, @Slice(Articles.class) List<Articles.Article> articles) {}
