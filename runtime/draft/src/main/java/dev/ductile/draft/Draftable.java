package dev.ductile.draft;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a draft for a record: {@code BoardDraft} for {@code Board}, with a getter and a setter
 * for each component. A handler may take the draft in place of the state, and then returns nothing.
 *
 * <pre>{@code
 * Board renamed = BoardDraft.edit(board, draft -> draft.title("Plan"));
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Draftable {}
