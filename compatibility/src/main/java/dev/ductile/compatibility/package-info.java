/** Lists public signatures, so that the build can hold them against those of each release. */
@NullMarked
package dev.ductile.compatibility;

import org.jspecify.annotations.NullMarked;
