package mipsmith.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import mipsmith.diag.Hex;
import mipsmith.diag.Message;
import mipsmith.diag.Span;
import mipsmith.image.DebugInfo;
import mipsmith.image.Program;
import mipsmith.isa.DecodedWord;
import mipsmith.isa.RegisterId;
import mipsmith.sim.observer.Step;
import org.jspecify.annotations.Nullable;

/** What several checks need to know of a run, and the way by which they report. */
final class RunFacts {
    private static final int MOST_FINDINGS = 100;

    final Program program;
    final DebugInfo info;
    final boolean strict;
    /** The innermost. */
    Call call = new Call(null);

    final List<Finding> findings = new ArrayList<>();

    /** How many there are, which is looked at after every step. */
    int found;

    /** What the instruction that is being heard has stored. No bytes means no store. */
    int storeAddress;

    int storeBytes;

    private final int afterTransfer;

    /** By {@link RegisterId}. A step of 0 means that nothing has written it. */
    final long[] writeSteps = new long[RegisterId.COUNT];

    final int[] writers = new int[RegisterId.COUNT];

    RunFacts(Program program, DebugInfo info, boolean strict) {
        this.program = program;
        this.info = info;
        this.strict = strict;
        afterTransfer = program.target().delaySlots() ? 8 : 4;
    }

    RunFacts copy() {
        RunFacts copy = new RunFacts(program, info, strict);
        // The last call that the innermost has made is copied too, for a return to where that one returned.
        Call last = call.inner == null ? call : call.inner;
        while (copy.call.depth < last.depth) {
            copy.call = copy.call.inner();
        }
        Call to = copy.call;
        for (Call from = last; ; from = from.outer, to = to.outer) {
            to.copyFrom(from);
            if (from.depth == 0) {
                break;
            }
        }
        copy.call = last == call ? copy.call : copy.call.outer;
        copy.findings.addAll(findings);
        copy.found = found;
        System.arraycopy(writeSteps, 0, copy.writeSteps, 0, writeSteps.length);
        System.arraycopy(writers, 0, copy.writers, 0, writers.length);
        return copy;
    }

    void noteWrites(DecodedWord instruction, int pc, long step) {
        for (int id : instruction.writes) {
            writeSteps[id] = step;
            writers[id] = pc;
        }
    }

    boolean isInCall() {
        return call.depth > 0;
    }

    void noteSetByHand(int id, Step step) {
        writeSteps[id] = step.number() + 1;
        writers[id] = step.machine().pc();
    }

    boolean isWritten(int id) {
        return writeSteps[id] != 0;
    }

    Finding.Moment lastWrite(int id) {
        return new Finding.Moment(writers[id], writeSteps[id]);
    }

    static Finding.Moment now(Step step) {
        return new Finding.Moment(step.pc(), step.number());
    }

    /** The instruction that the program has at an address; null where it has none. */
    @Nullable
    DecodedWord instructionAt(int address) {
        OptionalInt word = program.codeWord(address);
        return word.isEmpty() ? null : DecodedWord.of(word.getAsInt());
    }

    /** How far after a branch or a call the next instruction on its own path lies. */
    int afterTransfer() {
        return afterTransfer;
    }

    String nameOf(int function) {
        return info.labelAt(function).orElse(Hex.word(function));
    }

    /** "line 12", or the address in an image. */
    Message lineOf(Finding.Moment moment) {
        return CheckCode.place(info, moment.pc());
    }

    boolean hasFound(CheckCode code) {
        for (Finding finding : findings) {
            if (finding.message().code() == code) {
                return true;
            }
        }
        return false;
    }

    void report(Message message, Finding.Moment shows) {
        add(new Finding(message, shows, null));
    }

    void report(Message message, Finding.Moment shows, Message note, Finding.Moment cause) {
        add(new Finding(message, shows, new Finding.Cause(note, cause)));
    }

    /** Each check warns once for a line. */
    private void add(Finding finding) {
        Message line = lineOf(finding.shows());
        Optional<String> file = info.spanAt(finding.shows().pc()).map(Span::file);
        for (Finding earlier : findings) {
            if (earlier.message().code() == finding.message().code()
                    && lineOf(earlier.shows()).equals(line)
                    && info.spanAt(earlier.shows().pc()).map(Span::file).equals(file)) {
                return;
            }
        }
        if (findings.size() < MOST_FINDINGS && !info.isSilenced(finding.shows().pc())) {
            findings.add(finding);
            found++;
        }
    }
}
