package mipsmith.trial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import mipsmith.asm.Assembly;
import mipsmith.diag.Diagnostic;
import mipsmith.diag.Edit;
import mipsmith.diag.Fix;
import mipsmith.isa.Op;
import mipsmith.machine.Machine;
import mipsmith.machine.Setting;
import mipsmith.machine.Settings;
import mipsmith.machine.Target;

/** Offers, for the errors of a source whose machine was guessed, a setting under which they do not arise. */
public final class ErrorTrial {
    private ErrorTrial() {}

    private static boolean appliesTo(Assembly assembly) {
        return assembly.hasErrors() && !assembly.chosenSettings().has(Setting.MACHINE);
    }

    /** The assembly's diagnostics, with such fixes added. It gives up, and adds none, once it is no longer wanted. */
    public static List<Diagnostic> withOffers(Assembly assembly, BooleanSupplier wanted) {
        if (!appliesTo(assembly)) {
            return assembly.diagnostics();
        }
        Set<Map.Entry<String, Integer>> wrong = linesWithErrors(assembly);
        Reassembler reassembler = new Reassembler(assembly);
        Settings best = null;
        Set<Map.Entry<String, Integer>> leftByBest = wrong;
        for (Settings other : Alternatives.to(assembly.target(), assembly.chosenSettings())) {
            if (!wanted.getAsBoolean()) {
                return assembly.diagnostics();
            }
            Assembly tried = reassembler.assemble(other);
            Set<Map.Entry<String, Integer>> left = lacksServices(tried) ? wrong : linesWithErrors(tried);
            // Of very many errors only the first are listed, so the count must fall too.
            if (left.size() < leftByBest.size()
                    && wrong.containsAll(left)
                    && tried.errorCount() < assembly.errorCount()) {
                best = other;
                leftByBest = left;
            }
            if (leftByBest.isEmpty()) {
                break;
            }
        }
        return best == null ? assembly.diagnostics() : offer(assembly, best, leftByBest);
    }

    /** Beihang's larger text would make room for many a MARS program, whose first service would then stop it. */
    private static boolean lacksServices(Assembly tried) {
        return tried.target().machine() == Machine.BEIHANG
                && !tried.program().hasHandler()
                && Arrays.stream(tried.program().codeWords()).anyMatch(word -> word == Op.SYSCALL.bits());
    }

    private static List<Diagnostic> offer(Assembly assembly, Settings cure, Set<Map.Entry<String, Integer>> left) {
        Fix fix = new Fix(
                TrialCode.CURES_ERROR.with(
                        cure.toString(), assembly.target().machine().id()),
                edits(assembly, cure));
        // mars is guessed only from evidence in the source, so fixing the line is more likely right than changing the
        // machine.
        boolean leavesMars = assembly.target().isMars()
                && !new Target(cure.over(assembly.target().settings())).isMars();
        List<Diagnostic> all = new ArrayList<>();
        for (Diagnostic problem : assembly.diagnostics()) {
            List<Fix> fixes = new ArrayList<>(problem.fixes());
            if (problem.isError()
                    && !left.contains(lineOf(problem))
                    && (fixes.isEmpty() || !leavesMars)
                    && fixes.stream().noneMatch(own -> own.edits().equals(fix.edits()))) {
                fixes.add(fix);
            }
            all.add(new Diagnostic(
                    problem.severity(), problem.message(), problem.span(), List.copyOf(fixes), problem.notes()));
        }
        return all;
    }

    private static List<Edit> edits(Assembly assembly, Settings one) {
        Setting setting =
                Arrays.stream(Setting.values()).filter(one::has).findFirst().orElseThrow();
        return assembly.settingFix(setting, Objects.requireNonNull(one.get(setting)))
                .edits();
    }

    /** Its file and line. A record would do, but the first use of a record's {@code equals} is slow. */
    private static Map.Entry<String, Integer> lineOf(Diagnostic problem) {
        return Map.entry(problem.span().file(), problem.span().line());
    }

    private static Set<Map.Entry<String, Integer>> linesWithErrors(Assembly assembly) {
        return assembly.diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(ErrorTrial::lineOf)
                .collect(Collectors.toSet());
    }
}
