package dev.ductile.processor.check;

import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.model.Plan;
import java.util.List;

/** A plan and its errors. With errors, the plan is a stand-in that keeps other code compiling. */
public record Checked<P extends Plan>(P plan, List<Diagnostic> errors) {}
