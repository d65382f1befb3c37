package mipsmith.analysis.trace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import mipsmith.analysis.trace.Verdict.Differs;
import mipsmith.analysis.trace.form.TraceForm;
import mipsmith.analysis.trace.form.TraceReader;
import mipsmith.analysis.trace.form.TraceReader.Entry;
import mipsmith.analysis.trace.form.TraceReader.Kind;
import mipsmith.diag.Hex;
import mipsmith.diag.Message;
import mipsmith.isa.DecodedWord;
import mipsmith.isa.Registers;
import org.jspecify.annotations.Nullable;

/** Compares a Tongji trace. Its registers may be from after or before each instruction; the reading that lasts longer wins. */
final class StepComparison {

    private final ReferenceRun run;
    private final TraceReader reader;
    private final int offset;
    private final boolean delaySlots;
    private final Diagnosis diagnosis;
    private final boolean upToEnd;
    private @Nullable Differs ifAfter;
    private @Nullable Differs ifBefore;
    private boolean wordsShown;
    private boolean reachedEnd;
    /** One bit each. */
    private int registersShown;

    private int linesOfStep;
    private int linesOfWholeStep;
    /** The registers that the last step changed and that no line has shown since, one bit each. */
    private int unseenIfBefore;

    StepComparison(ReferenceRun run, TraceReader reader, int offset, Diagnosis diagnosis, boolean upToEnd) {
        this.diagnosis = diagnosis;
        this.upToEnd = upToEnd;
        this.run = run;
        this.reader = reader;
        this.offset = offset;
        delaySlots = run.computer.target().delaySlots();
    }

    Verdict compare() throws IOException {
        int firstPc = run.computer.pc();
        while (reader.peek() != null && !run.isOver() && !bothFailed()) {
            run.advance(1);
            unseenIfBefore = 0;
            run.writes.forEach(write -> unseenIfBefore |= write.toMemory() ? 0 : 1 << write.place());
            run.writes.clear();
            compareStep(Objects.requireNonNull(run.at(run.steps())));
        }
        if (run.hasFaulted()) {
            return afterFault();
        }
        if (bothFailed()) {
            return laterDifference();
        }
        Entry next = reader.peek();
        if (next != null && upToEnd) {
            return new Verdict.Agrees(coverage(run.steps()), 0);
        }
        if (next != null) {
            return afterEnd(next, new Aftermath(run, firstPc));
        }
        int whole = run.steps() == 1 && registersShown != 0 ? 2 + Registers.COUNT : linesOfWholeStep;
        if (linesOfStep < whole) {
            return new Verdict.StopsEarly(
                    coverage(run.steps() - 1),
                    Objects.requireNonNull(run.at(run.steps())).pc());
        }
        return run.isOver()
                ? new Verdict.Agrees(coverage(run.steps()), 0)
                : new Verdict.StopsEarly(coverage(run.steps()), run.computer.pc());
    }

    private boolean bothFailed() {
        return ifAfter != null && ifBefore != null;
    }

    private Differs laterDifference() {
        Differs after = Objects.requireNonNull(ifAfter);
        Differs before = Objects.requireNonNull(ifBefore);
        return before.reach() > after.reach() ? before : after;
    }

    /** The next line of the step that is being read, or null where that step is over. */
    private @Nullable Entry nextOfStep() throws IOException {
        Entry entry = reader.peek();
        return entry == null || entry.kind() == Kind.PC ? null : reader.next();
    }

    private void compareStep(Executed step) throws IOException {
        linesOfWholeStep = Math.max(linesOfWholeStep, linesOfStep);
        linesOfStep = 0;
        for (Entry entry = reader.next(); entry != null; entry = nextOfStep()) {
            linesOfStep += entry.isWrite() ? 0 : 1;
            switch (entry.kind()) {
                case PC -> comparePc(entry, step);
                case INSTRUCTION -> {
                    wordsShown = true;
                    if (!entry.value().is(step.word())) {
                        failBoth(step, TraceCode.INSTRUCTION_WORD.with(), step.word(), entry);
                    }
                }
                case REGISTER -> compareRegister(entry, step);
                default -> {}
            }
        }
    }

    private void comparePc(Entry entry, Executed step) {
        if (!entry.value().is(step.pc() - offset)) {
            Executed blamed = step.number() == 1 ? step : whoChosePc(step.number());
            failBoth(
                    blamed,
                    (step.number() == 1 ? TraceCode.FIRST_PC : TraceCode.NEXT_PC).with(),
                    step.pc() - offset,
                    entry);
        }
    }

    /** The instruction before a step, or the branch before that where a delay slot lies between. */
    private Executed whoChosePc(long number) {
        Executed branch = delaySlots ? run.at(number - 2) : null;
        // A likely branch that was not taken had no slot.
        boolean hadSlot = branch != null
                && branch.transfers()
                && Objects.requireNonNull(run.at(number - 1)).pc() == branch.pc() + 4;
        return branch != null && hadSlot ? branch : Objects.requireNonNull(run.at(number - 1));
    }

    private void compareRegister(Entry entry, Executed step) {
        int register = entry.place().bits();
        registersShown |= 1 << register;
        if (ifAfter == null && !entry.value().is(run.computer.register(register))) {
            ifAfter = difference(TraceForm.TONGJI, step, named(register), run.computer.register(register), entry);
        }
        if (ifBefore == null && !entry.value().is(run.previous[register])) {
            // A wrong register seen before an instruction is the work of the one before.
            Executed blamed = Objects.requireNonNullElse(run.at(step.number() - 1), step);
            ifBefore = difference(TraceForm.TONGJI_BEFORE, blamed, named(register), run.previous[register], entry);
        }
    }

    private static Message named(int register) {
        return TraceCode.REGISTER.with(Registers.title(register));
    }

    private void failBoth(Executed blamed, Message subject, int expected, Entry entry) {
        ifAfter = ifAfter != null ? ifAfter : difference(TraceForm.TONGJI, blamed, subject, expected, entry);
        ifBefore = ifBefore != null ? ifBefore : difference(TraceForm.TONGJI_BEFORE, blamed, subject, expected, entry);
    }

    private Differs difference(TraceForm form, Executed blamed, Message subject, int expected, Entry entry) {
        List<Message> details =
                subject.code() == TraceCode.NEXT_PC && blamed.transfers() ? List.of(blamed.path()) : List.of();
        long agreed = run.steps() - 1 + (reachedEnd ? 1 : 0);
        return new Differs(
                form,
                blamed.number(),
                blamed.pc(),
                blamed.word(),
                subject,
                TraceCode.VALUE.with(Hex.lowerWord(expected)),
                entry.value().text(),
                entry.line(),
                details,
                causes(blamed, subject, entry),
                agreed,
                false);
    }

    private List<Cause> causes(Executed blamed, Message subject, Entry entry) {
        if (subject.code() == TraceCode.REGISTER) {
            return diagnosis.ofWrite(blamed, entry.place().bits(), entry.value());
        }
        if (subject.code() != TraceCode.NEXT_PC) {
            return List.of();
        }
        return run.steps() == 2 && blamed.number() == 1 && entry.value().is(blamed.pc() - offset)
                ? Diagnosis.printedTwice()
                : blamed.transfers()
                        ? diagnosis.ofPath(blamed, next -> entry.value().is(next - offset))
                        : List.of();
    }

    /** A CPU that did not stop at the faulting instruction shows its result, or more steps. */
    private Verdict afterFault() throws IOException {
        Entry next = reader.peek();
        Differs difference = bothFailed() ? laterDifference() : null;
        if (difference != null
                && (difference.step() < run.steps() || difference.subject().code() != TraceCode.REGISTER)) {
            return difference;
        }
        if (difference == null && next == null) {
            return new Verdict.Agrees(coverage(run.steps()), 0);
        }
        long line = difference != null
                ? difference.traceLine()
                : Objects.requireNonNull(next).line();
        return new Verdict.Faulted(coverage(difference, run.steps() - 1), run.computer.fault(), line);
    }

    private Verdict afterEnd(Entry first, Aftermath aftermath) throws IOException {
        reachedEnd = true;
        Executed last = run.at(run.steps());
        long surplus = 0;
        for (Entry entry = reader.next(); entry != null && !bothFailed(); entry = reader.next()) {
            if (entry.kind() == Kind.PC) {
                surplus++;
                if (last != null
                        && (!aftermath.forgives(entry.value(), offset) || (surplus == 1 && isWrongTurn(first)))) {
                    Executed blamed = surplus == 1 ? whoChosePc(last.number() + 1) : last;
                    failBoth(
                            blamed,
                            (surplus == 1 ? TraceCode.NEXT_PC : TraceCode.PC_AFTER_END).with(),
                            run.computer.pc() - offset,
                            entry);
                }
            } else if (surplus == 1 && entry.kind() == Kind.REGISTER && last != null) {
                compareLastResult(entry, last);
            }
        }
        return bothFailed() ? laterDifference() : new Verdict.Agrees(coverage(run.steps()), surplus);
    }

    /** Whether the trace took a last branch that we did not. It may look like the program starting over, or like leaving it. */
    private boolean isWrongTurn(Entry next) {
        Executed branch = whoChosePc(run.steps() + 1);
        DecodedWord instruction = branch.instruction();
        if (instruction == null || !branch.isBranch() || branch.taken()) {
            return false;
        }
        int target = instruction.op.target(instruction.word, branch.pc());
        return target != run.computer.pc() && next.value().is(target - offset);
    }

    private void compareLastResult(Entry entry, Executed last) {
        int register = entry.place().bits();
        unseenIfBefore &= ~(1 << register);
        if (ifBefore == null && !entry.value().is(run.computer.register(register))) {
            ifBefore =
                    difference(TraceForm.TONGJI_BEFORE, last, named(register), run.computer.register(register), entry);
        }
    }

    private Verdict.Coverage coverage(long steps) {
        return coverage(null, steps);
    }

    private Verdict.Coverage coverage(@Nullable Differs difference, long steps) {
        TraceForm form =
                difference != null ? difference.form() : ifAfter == null ? TraceForm.TONGJI : TraceForm.TONGJI_BEFORE;
        Message parts = (wordsShown ? TraceCode.PC_AND_WORD : TraceCode.PC_ALONE).with();
        if (registersShown != 0) {
            parts = TraceCode.WITH_REGISTERS.with(parts, Integer.bitCount(registersShown));
        }
        List<Message> gaps = new ArrayList<>();
        if (form == TraceForm.TONGJI_BEFORE && (unseenIfBefore & registersShown) != 0 && steps == run.steps()) {
            gaps.add(TraceCode.LAST_RESULT_UNSEEN.with(names(unseenIfBefore)));
        }
        List<Message> warnings = new ArrayList<>();
        if (registersShown == 0) {
            warnings.add(TraceCode.NO_REGISTERS.with());
        } else if ((run.written & ~registersShown) != 0 && linesOfWholeStep > 0) {
            warnings.add(TraceCode.REGISTERS_UNSEEN.with(names(run.written & ~registersShown)));
        }
        return new Verdict.Coverage(form, steps, steps, parts, gaps, warnings, false);
    }

    private static String names(int registers) {
        return BitSet.valueOf(new long[] {Integer.toUnsignedLong(registers)}).stream()
                .mapToObj(Registers::name)
                .collect(Collectors.joining(", "));
    }
}
