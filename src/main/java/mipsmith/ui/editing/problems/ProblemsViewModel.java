package mipsmith.ui.editing.problems;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import mipsmith.diag.Diagnostic;
import mipsmith.diag.Fix;
import mipsmith.ui.editing.document.RunProblem;
import mipsmith.ui.editing.document.Selection;
import mipsmith.ui.editing.document.SourceDocument;
import mipsmith.ui.editing.document.Workspace;

/** The problems of the source in front, those in its included files too. */
final class ProblemsViewModel {
    final ObservableList<Diagnostic> rows = FXCollections.observableArrayList();

    /** Whether a run's finding is among the rows. */
    final ObservableValue<Boolean> hasFindings =
            Bindings.createBooleanBinding(() -> rows.stream().anyMatch(this::isFromRun), rows);

    private final Workspace workspace;

    ProblemsViewModel(Workspace workspace) {
        this.workspace = workspace;
        workspace
                .activeSourceProperty()
                .flatMap(source -> source.analysis().problems())
                .orElse(List.of())
                .subscribe(problems -> rows.setAll(problems));
    }

    void show(Diagnostic problem) {
        fromRun(problem).ifPresentOrElse(found -> found.toMoment().run(), () -> workspace.show(problem.span()));
    }

    /** Goes back in time to what caused a finding of a run. */
    Optional<Runnable> toCause(Diagnostic problem) {
        return fromRun(problem).map(RunProblem::toCause);
    }

    boolean isFromRun(Diagnostic problem) {
        return fromRun(problem).isPresent();
    }

    Optional<Runnable> toManual(Diagnostic problem) {
        return workspace.manual().about(problem.message());
    }

    private Optional<RunProblem> fromRun(Diagnostic problem) {
        return workspace.activeSource().flatMap(source -> source.analysis().runProblem(problem));
    }

    void apply(Fix fix) {
        workspace
                .activeSource()
                .flatMap(source -> source.analysis().latest())
                .ifPresent(assembly -> workspace.apply(assembly, fix.edits()));
    }

    /** Goes to the first problem after the caret, or round to the very first. */
    void showNext(SourceDocument document) {
        rows.stream()
                .filter(problem -> problem.span().file().equals(document.name())
                        && Selection.of(problem.span())
                                        .start()
                                        .compareTo(document.selection().get().start())
                                > 0)
                .findFirst()
                .or(() -> rows.stream().findFirst())
                .ifPresent(problem -> workspace.show(problem.span()));
    }

    /** How many the assembler counted beyond those that it kept. */
    ObservableValue<Integer> unlisted() {
        return workspace
                .activeAssembly()
                .map(assembly -> assembly.errorCount()
                        + assembly.warningCount()
                        - assembly.diagnostics().size())
                .orElse(0);
    }
}
