/** A cart for each user, on several processes. */
@NullMarked
package dev.ductile.samples.cluster;

import org.jspecify.annotations.NullMarked;
