package dev.ductile.processor;

import dev.ductile.processor.Task.Step;
import dev.ductile.processor.check.Checked;
import dev.ductile.processor.check.Checker;
import dev.ductile.processor.messages.BuildMessages;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.model.UnresolvedException;
import dev.ductile.processor.read.ElementProgram;
import dev.ductile.processor.read.Memos;
import dev.ductile.processor.write.SourceWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic.Kind;

/** One round of annotation processing. */
final class Round {
  private final ProcessingEnvironment environment;
  private final Compilation compilation;
  private final ElementProgram program;
  private final Checker checker;
  private final SourceWriter writer;
  private boolean isLast;

  Round(ProcessingEnvironment environment, Compilation compilation) {
    this.environment = environment;
    this.compilation = compilation;
    program = new ElementProgram(environment, compilation.sources, Memos.reading(environment));
    checker = new Checker(program);
    writer = new SourceWriter(program, environment.getSourceVersion());
  }

  void process(RoundEnvironment round) {
    isLast = round.processingOver();
    List<TypeName> annotated = program.annotatedTypes(round);
    refuseCompactFiles(annotated);
    for (TypeName type : annotated) {
      if (program.isMarkedAsAction(type)) {
        compilation.schedule(Step.SURVEY_ACTION, type, type);
      }
      if (program.isMarkedAsDraftable(type)) {
        compilation.schedule(Step.DRAFT, type, type);
      }
      if (program.isOwner(type)) {
        scheduleOwner(type, type);
      }
    }
    runWaitingTasks();
    var stale = new Rebuild(environment.getFiler(), program, checker).staleOwners(annotated);
    if (!stale.isEmpty()) {
      stale.forEach(this::scheduleOwner);
      runWaitingTasks();
    }
    if (isLast) {
      new FinalChecks(compilation, program, checker).run();
      compilation.report.print(environment.getMessager(), program);
    }
  }

  /** At once, since a later round could not find such a class again. */
  private void refuseCompactFiles(List<TypeName> annotated) {
    Set<TypeName> files = new HashSet<>();
    for (TypeName type : List.copyOf(annotated)) {
      if (program.isInCompactFile(type)) {
        annotated.remove(type);
        if (files.add(type.outermost())) {
          environment
              .getMessager()
              .printMessage(
                  Kind.ERROR,
                  BuildMessages.compactFile(type.outermost()).message(),
                  program.element(type));
        }
      }
    }
  }

  private void scheduleOwner(TypeName owner, TypeName cause) {
    compilation.owners.add(owner);
    compilation.schedule(Step.SURVEY_HOME, owner, cause);
    compilation.schedule(Step.REDUCER, owner, cause);
  }

  private void runWaitingTasks() {
    List<Task> unresolved = new ArrayList<>();
    for (Task task; (task = compilation.waiting.pollFirst()) != null; ) {
      try {
        run(task);
      } catch (UnresolvedException e) {
        unresolved.add(task);
        // The compiler reports what is missing from source, but not from a class file.
        if (isLast && !e.inSource()) {
          report(BuildMessages.missingClass(task.type(), e.missing()), task.type());
        } else if (isLast && task.step() == Step.REDUCER) {
          for (Diagnostic error : checker.missingDrafts(task.type())) {
            report(error, task.type());
          }
        }
      } catch (RuntimeException | StackOverflowError e) {
        report(BuildMessages.internalError(task.type(), e), task.type());
      }
    }
    compilation.waiting.addAll(unresolved);
  }

  private void run(Task task) {
    TypeName type = task.type();
    switch (task.step()) {
      case SURVEY_ACTION -> surveyAction(type);
      case SURVEY_HOME -> surveyHome(type);
      case DRAFT -> draft(type);
      case CONSTANTS -> generate(checker.constants(type));
      case CREATORS -> generate(checker.creators(type));
      case REDUCER -> generate(checker.reducer(type));
    }
  }

  private void surveyAction(TypeName type) {
    checker.checkMarked(type).forEach(error -> report(error, type));
    ActionRecord record = program.recordNamed(type);
    if (record == null) {
      compilation.schedule(Step.SURVEY_HOME, type, type);
      return;
    }
    for (TypeName home : record.homes()) {
      compilation.schedule(Step.SURVEY_HOME, home, type);
    }
    if (record.isLoose() && !program.isSilenced(Site.of(type))) {
      compilation.looseActions.add(type);
    }
  }

  private void surveyHome(TypeName type) {
    if (!program.actionsOf(type).isEmpty()) {
      compilation.homes.add(type);
      compilation.schedule(Step.CONSTANTS, type, type);
      compilation.schedule(Step.CREATORS, type, type);
    }
  }

  private void draft(TypeName type) {
    Diagnostic impossible = checker.checkDraftable(type);
    if (impossible == null) {
      generate(checker.draft(type));
    } else {
      report(impossible, type);
    }
  }

  private void generate(Checked<? extends Plan> checked) {
    Plan plan = checked.plan();
    checked.errors().forEach(error -> report(error, plan.origin()));
    Diagnostic clash =
        checker.checkName(
            plan, compilation.originOfGenerated.putIfAbsent(plan.generated(), plan.origin()));
    if (clash != null) {
      report(clash, plan.origin());
      return;
    }
    List<Element> origins = new ArrayList<>();
    for (TypeName type : plan.madeFrom()) {
      origins.add(program.element(type));
    }
    try {
      SourceFiles.write(
          environment.getFiler(), plan.generated().qualified(), writer.write(plan), origins);
    } catch (IOException e) {
      report(
          BuildMessages.cannotWrite(
              plan.origin(), plan.generated(), String.valueOf(e.getMessage())),
          plan.origin());
    }
  }

  private void report(Diagnostic diagnostic, TypeName subject) {
    compilation.report.add(
        diagnostic, program.isInSource(subject) ? subject : compilation.causeOf(subject), program);
  }
}
