package dev.ductile.processor;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.check.Checked;
import dev.ductile.processor.check.Checker;
import dev.ductile.processor.check.DraftRules;
import dev.ductile.processor.check.NameRules;
import dev.ductile.processor.generate.Generator;
import dev.ductile.processor.messages.BuildMessages;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.GroupMessages;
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
import java.util.LinkedHashSet;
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
    program =
        new ElementProgram(
            environment, compilation.sources, compilation.planned, Memos.reading(environment));
    checker = new Checker(program);
    writer = new SourceWriter(program, environment.getSourceVersion());
  }

  void process(RoundEnvironment round) {
    isLast = round.processingOver();
    compilation.written.forEach(compilation.planned::arrive);
    compilation.written.clear();
    List<TypeName> annotated = program.annotatedTypes(round);
    refuseCompactFiles(annotated);
    annotated.forEach(type -> compilation.survey(type, type));

    runWaitingTasks();
    compilation.unprobed.addAll(annotated);
    // A compiled owner would show the earlier build's interface.
    if (!compilation.planned.awaitsAnything()) {
      var stale =
          new Rebuild(environment.getFiler(), program, checker).staleOwners(compilation.unprobed);
      compilation.unprobed.clear();
      if (!stale.isEmpty()) {
        stale.forEach(compilation::survey);
        runWaitingTasks();
      }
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

  private void runWaitingTasks() {
    Batch batch = new Batch(compilation.planned);
    List<Task> later = new ArrayList<>();
    for (Task task; (task = compilation.waiting.pollFirst()) != null; ) {
      try {
        if (task.isSurvey()) {
          survey(task);
        } else {
          plan(task, task.generator(), batch);
        }
      } catch (UnresolvedException e) {
        later.add(task);
        if (!task.isSurvey() && !compilation.nameless.contains(task)) {
          batch.addUnresolved(task.output(), e);
        }
        if (isLast) {
          explain(e, task.type());
        }
      } catch (RuntimeException | StackOverflowError e) {
        report(BuildMessages.internalError(task.type(), e), task.type());
      }
    }
    boolean isMoreReadable = false;
    for (Batch.Ready ready : batch.release(later)) {
      if (isCompiledAlready(ready)) {
        isMoreReadable |= compilation.planned.arrive(ready.plan().generated());
      } else {
        write(ready);
        compilation.written.add(ready.plan().generated());
      }
    }
    compilation.waiting.addAll(later);
    if (isMoreReadable) {
      runWaitingTasks();
    } else if (isLast) {
      batch
          .deadlocked()
          .forEach(
              (output, awaited) -> {
                TypeName origin = requireNonNull(compilation.originOfGenerated.get(output));
                report(GroupMessages.waitsForItself(origin, output, awaited.nested()), origin);
              });
    }
  }

  /** javac garbles a record that is generated over its own class file, once it has read that. */
  private boolean isCompiledAlready(Batch.Ready ready) {
    String checksum = ready.source().checksum();
    return !checksum.isEmpty()
        && checksum.equals(
            program.checksumOfCompiled(ready.plan().generated(), ready.plan().origin()));
  }

  /** The compiler reports what is missing from source, but not from a class file, nor why. */
  private void explain(UnresolvedException e, TypeName type) {
    Diagnostic reason = null;
    if (!e.inSource()) {
      reason = BuildMessages.missingClass(type, e.missing());
    } else if (e.handler() != null) {
      reason = DraftRules.explainMissing(program, e.handler(), e.missing());
    }
    if (reason != null) {
      report(reason, type);
    }
  }

  private void survey(Task survey) {
    List<Diagnostic> errors = new ArrayList<>();
    List<TypeName> origins = survey.generator().originsBehind(survey.type(), program, errors);
    errors.forEach(error -> report(error, survey.type()));
    for (TypeName origin : origins) {
      Task task = new Task(false, survey.generator(), origin);
      if (compilation.schedule(task, survey.type())) {
        claimName(task);
      }
    }
  }

  private void claimName(Task task) {
    TypeName origin = task.type();
    TypeName rival = compilation.originOfGenerated.putIfAbsent(task.output(), origin);
    Diagnostic clash = NameRules.check(program, task.output(), origin, rival);
    if (clash == null) {
      compilation.planned.add(task.output(), Site.of(origin));
      task.generator().membersFor(origin, program).forEach(compilation.planned::add);
    } else {
      report(clash, origin);
      compilation.nameless.add(task);
      compilation.planned.markAsStandIn(task.output());
    }
  }

  private <P extends Plan> void plan(Task task, Generator<P> generator, Batch batch) {
    Checked<P> checked = generator.plan(task.type(), checker);
    checked.errors().forEach(error -> report(error, task.type()));
    if (!compilation.nameless.contains(task)) {
      P plan = checked.plan();
      compilation.planned.define(plan);
      batch.add(
          new Batch.Ready(
              task,
              plan,
              writer.write(plan, (types, dialect) -> generator.write(plan, types, dialect))));
    }
  }

  private void write(Batch.Ready ready) {
    Plan plan = ready.plan();
    try {
      Set<Element> origins = new LinkedHashSet<>();
      for (TypeName type : plan.madeFrom()) {
        origins.add(program.element(compilation.planned.declarationOf(Site.of(type)).type()));
      }
      SourceFiles.write(
          environment.getFiler(), plan.generated().qualified(), ready.source().text(), origins);
    } catch (IOException e) {
      report(
          BuildMessages.cannotWrite(
              plan.origin(), plan.generated(), String.valueOf(e.getMessage())),
          plan.origin());
    } catch (RuntimeException e) {
      report(BuildMessages.internalError(plan.origin(), e), plan.origin());
    }
  }

  private void report(Diagnostic diagnostic, TypeName subject) {
    compilation.report.add(
        diagnostic, program.isInSource(subject) ? subject : compilation.causeOf(subject), program);
  }
}
