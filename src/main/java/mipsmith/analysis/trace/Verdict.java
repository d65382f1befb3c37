package mipsmith.analysis.trace;

import java.util.ArrayList;
import java.util.List;
import mipsmith.analysis.trace.form.TraceForm;
import mipsmith.diag.Message;
import mipsmith.sim.Fault;

/** What comparing a trace with a run found. Steps count from 1. */
public sealed interface Verdict {
    /** How many of the trace's steps or writes agree. A verdict that reaches further fits the trace better. */
    long reach();

    /** With more to say about what was compared. */
    default Verdict noting(List<Message> notes) {
        return this;
    }

    /**
     * What was really compared.
     *
     * @param entries the trace's steps or writes among them
     * @param parts which of the pc, the word, the registers and the stores
     * @param gaps what the trace could not show
     * @param warnings what it should have shown and did not
     * @param borrows whether our run took interrupts or values from the trace, and so cannot be repeated without it
     */
    record Coverage(
            TraceForm form,
            long steps,
            long entries,
            Message parts,
            List<Message> gaps,
            List<Message> warnings,
            boolean borrows) {
        private Coverage noting(List<Message> notes) {
            List<Message> all = new ArrayList<>(gaps);
            all.addAll(notes);
            return new Coverage(form, steps, entries, parts, all, warnings, borrows);
        }
    }

    /** The trace has {@code surplus} more steps or writes after the program's end, all of them forgiven. */
    record Agrees(Coverage coverage, long surplus) implements Verdict {
        @Override
        public long reach() {
            return Long.MAX_VALUE;
        }

        @Override
        public Verdict noting(List<Message> notes) {
            return new Agrees(coverage.noting(notes), surplus);
        }
    }

    /** The trace agrees, and then stops while the program goes on at {@code pc}. */
    record StopsEarly(Coverage coverage, int pc) implements Verdict {
        @Override
        public Verdict noting(List<Message> notes) {
            return new StopsEarly(coverage.noting(notes), pc);
        }

        @Override
        public long reach() {
            return coverage.entries();
        }
    }

    /** The trace agrees up to a fault in our own run, and goes on from there with nothing to compare it with. */
    record Faulted(Coverage coverage, Fault fault, long traceLine) implements Verdict {
        @Override
        public long reach() {
            return coverage.entries();
        }
    }

    /**
     * The first difference.
     *
     * @param step the one to blame, whose instruction is {@code word} at {@code pc}
     * @param subject the register, address or field that differs
     * @param details more about that instruction
     * @param causes any one of which would give this difference
     * @param borrows as for {@link Coverage}
     */
    record Differs(
            TraceForm form,
            long step,
            int pc,
            int word,
            Message subject,
            Message expected,
            String found,
            long traceLine,
            List<Message> details,
            List<Cause> causes,
            long reach,
            boolean borrows)
            implements Verdict {
        /** Whether only the time of a write is wrong. */
        public boolean isLate() {
            return subject.code() == TraceCode.CYCLE;
        }

        /** With fewer causes, for a caller that has ruled some out. */
        public Differs withCauses(List<Cause> left) {
            return new Differs(
                    form,
                    step,
                    pc,
                    word,
                    subject,
                    expected,
                    found,
                    traceLine,
                    details,
                    Diagnosis.telling(left),
                    reach,
                    borrows);
        }
    }
}
