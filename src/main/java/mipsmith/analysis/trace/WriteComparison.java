package mipsmith.analysis.trace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mipsmith.analysis.trace.ReferenceRun.Write;
import mipsmith.analysis.trace.form.TraceForm;
import mipsmith.analysis.trace.form.TraceReader;
import mipsmith.analysis.trace.form.TraceReader.Entry;
import mipsmith.analysis.trace.form.TraceReader.Kind;
import mipsmith.analysis.trace.form.TraceWrites;
import mipsmith.diag.Hex;
import mipsmith.diag.Message;
import mipsmith.isa.Registers;
import mipsmith.isa.Trait;
import mipsmith.machine.Machine;
import mipsmith.sim.device.Input;
import org.jspecify.annotations.Nullable;

/** Compares a trace of writes. */
final class WriteComparison {

    /** The search for the places of interrupts ends after so many tries that got no further. */
    private static final int MOST_VAIN_TRIES = 5000;

    /** A testbench that prints its registers late can put a few stores before a write-back. */
    private static final int MOST_OVERTAKING = 4;

    private final ReferenceRun run;
    private final TraceWrites trace;
    private final int offset;
    private final Diagnosis diagnosis;
    private final boolean upToEnd;
    private final long longestSilence;
    private final @Nullable CycleCheck cycles;
    private final @Nullable InterruptPlaces interrupts;

    private WriteTally tally = new WriteTally();
    private @Nullable Write firstWrite;
    private boolean fellSilent;
    private boolean waitsForEver;

    WriteComparison(
            ReferenceRun run,
            TraceReader reader,
            int offset,
            Diagnosis diagnosis,
            boolean upToEnd,
            long longestSilence,
            @Nullable CycleCheck cycles) {
        this.run = run;
        this.offset = offset;
        this.diagnosis = diagnosis;
        this.upToEnd = upToEnd;
        this.longestSilence = longestSilence;
        this.cycles = cycles;
        trace = new TraceWrites(reader);
        boolean beihang = run.computer.target().machine() == Machine.BEIHANG;
        if (beihang) {
            run.computer.leaveInterruptsToCaller();
        }
        interrupts = beihang && run.computer.program().hasHandler() ? new InterruptPlaces(run) : null;
    }

    Verdict compare() throws IOException {
        Verdict best = follow();
        for (int vain = 0; interrupts != null && !(best instanceof Verdict.Agrees) && vain < MOST_VAIN_TRIES; vain++) {
            InterruptPlaces.Place place = interrupts.take();
            if (place == null) {
                break;
            }
            run.interruptAt(place.mark());
            tally = place.tally();
            tally.interrupts++;
            waitsForEver = false;
            Verdict tried = follow();
            if (tried.reach() > best.reach()
                    || (tried.reach() == best.reach() && isElsewhere(best) && !isElsewhere(tried))) {
                best = tried;
                vain = 0;
            }
        }
        return best;
    }

    private static boolean isElsewhere(Verdict verdict) {
        return verdict instanceof Verdict.Differs differs && differs.subject().code() == TraceCode.NEXT_WRITE;
    }

    /** Goes on from where the run and the tally stand, with no further interrupt. */
    private Verdict follow() throws IOException {
        for (Entry entry = trace.at(tally.position); entry != null; entry = trace.at(tally.position)) {
            trace.forgetBefore(interrupts == null ? tally.position : interrupts.earliest(tally.position));
            Entry second = entry.kind() == Kind.MEMORY_WRITE ? trace.at(tally.position + 1) : null;
            if (!expect(1, opensHandler(entry) || opensHandler(second))) {
                return run.hasFaulted()
                        ? new Verdict.Faulted(coverage(run.steps() - 1), run.computer.fault(), entry.line())
                        : afterEnd(entry);
            }
            Write first = run.writes.get(0);
            firstWrite = firstWrite == null ? first : firstWrite;
            // In a pipeline, a store and the write-back before it fall in one cycle, and print in either order.
            boolean storeIsEarly = entry.kind() == Kind.MEMORY_WRITE && !first.toMemory();
            Verdict difference = null;
            if (storeIsEarly && second != null && isSamePlace(first, second) && isStoreAfter(first, entry)) {
                difference = match(0, second);
                tally.position++;
                storeIsEarly = false;
            }
            if (difference == null) {
                boolean overtook = storeIsEarly
                        && expect(2, false)
                        && isStoreAt(run.writes.get(1), entry)
                        && isOvertaken(first, entry);
                difference = expect(1, false) ? match(overtook ? 1 : 0, entry) : afterEnd(entry);
            }
            if (difference != null) {
                return difference;
            }
            tally.position++;
        }
        if (expect(1, false)) {
            return new Verdict.StopsEarly(
                    coverage(run.writes.get(0).step() - 1), run.writes.get(0).pc());
        }
        return agreement(0);
    }

    /** Whether the run's very next instruction is where the trace has a store. It has not run yet, so it can use a timed value. */
    private boolean isStoreAfter(Write write, Entry entry) {
        return write.step() == run.steps() && entry.pc().is(run.computer.pc() - offset);
    }

    /** Whether a write still comes after an early store. If not, the CPU has left it out, and that is the first difference. */
    private boolean isOvertaken(Write write, Entry store) throws IOException {
        for (int ahead = 1; ahead <= MOST_OVERTAKING; ahead++) {
            Entry later = trace.at(tally.position + ahead);
            if (later == null) {
                // The trace may have been cut between the two.
                return store.value().is(run.writes.get(1).value());
            }
            if (later.kind() != Kind.MEMORY_WRITE) {
                return later.pc().is(write.pc() - offset);
            }
        }
        return false;
    }

    private boolean isStoreAt(Write write, Entry entry) {
        return write.toMemory() && entry.pc().is(write.pc() - offset);
    }

    private boolean opensHandler(@Nullable Entry entry) {
        return interrupts != null
                && entry != null
                && entry.pc().known()
                && interrupts.couldOpenHandler(entry.pc().bits() + offset);
    }

    /** Runs on until so many writes are waiting. False where they never come. */
    private boolean expect(int count, boolean mayBeInterrupted) {
        long limit = run.steps() + longestSilence;
        while (run.writes.size() < count && !run.isOver() && !fellSilent && !waitsForEver) {
            if (interrupts != null) {
                waitsForEver = !interrupts.advance(mayBeInterrupted ? tally : null);
            } else {
                run.advance(limit - run.steps());
                fellSilent = run.writes.size() < count && !run.isOver() && run.steps() >= limit;
            }
        }
        return run.writes.size() >= count;
    }

    /** Compares one of the waiting writes. Null where it agrees. */
    private @Nullable Verdict match(int index, Entry entry) {
        Write write = run.writes.get(index);
        int wrongBits = entry.value().bits() ^ write.value();
        if (!isSamePlace(write, entry) || !entry.value().known() || (wrongBits & ~write.timedBits()) != 0) {
            return difference(write, entry);
        }
        run.writes.remove(index);
        if (write.timedBits() != 0) {
            run.computer.apply(
                    new Input.SetRegister(write.place(), entry.value().bits()));
            tally.timedValues++;
            tally.changedValues |= wrongBits != 0;
        }
        if (cycles != null) {
            cycles.add(tally.writes(), writerOf(write), entry, write.stretch());
        }
        tally.lastAgreedStep = Math.max(tally.lastAgreedStep, write.step());
        tally.registerWrites += write.toMemory() ? 0 : 1;
        tally.stores += write.toMemory() ? 1 : 0;
        if (write.toMemory() && couldCountFromZero(write)) {
            tally.dataOffset = write.place() - (entry.place().bits() & ~3);
        }
        return null;
    }

    private boolean couldCountFromZero(Write store) {
        int start = run.computer.target().map().dataStart();
        return Integer.compareUnsigned(store.place() - start, start) < 0;
    }

    private boolean isSamePlace(Write write, Entry entry) {
        if (!entry.pc().is(write.pc() - offset)
                || write.toMemory() != (entry.kind() == Kind.MEMORY_WRITE)
                || !entry.place().known()) {
            return false;
        }
        int place = entry.place().bits();
        if (!write.toMemory()) {
            return place == write.place();
        }
        int apart = write.place() - (place & ~3);
        boolean sameWord = !couldCountFromZero(write)
                ? apart == 0
                : tally.dataOffset != null
                        ? apart == tally.dataOffset
                        : apart == 0 || apart == run.computer.target().map().dataStart();
        return sameWord && ((place & 3) == 0 || (place & 3) == lowBitsOf(write));
    }

    /** A CPU may print the address of the word, or the address as the store computed it. */
    private int lowBitsOf(Write store) {
        Executed step = run.at(store.step());
        return step == null ? 0 : step.address() & 3;
    }

    private Verdict afterEnd(Entry first) throws IOException {
        if (upToEnd) {
            return agreement(0);
        }
        Aftermath aftermath =
                new Aftermath(run, firstWrite == null ? run.computer.program().entry() : firstWrite.pc());
        Executed branch = first.pc().known() && !aftermath.forgivesAll() ? wrongTurn(first, run.steps()) : null;
        long surplus = 0;
        for (Entry entry = first; entry != null; entry = trace.at(tally.position + surplus)) {
            Executed last = run.at(run.steps());
            if (last != null && (branch != null || !aftermath.forgives(entry.pc(), offset))) {
                return difference(
                        branch == null ? last : branch,
                        TraceCode.NEXT_WRITE.with(),
                        TraceCode.NO_MORE_WRITES.with(),
                        line(entry),
                        entry,
                        branch != null);
            }
            surplus++;
            trace.forgetBefore(
                    interrupts == null ? tally.position + surplus : interrupts.earliest(tally.position + surplus));
        }
        return agreement(surplus);
    }

    private Verdict agreement(long surplus) {
        return new Verdict.Agrees(coverage(fellSilent ? tally.lastAgreedStep : run.steps()), surplus);
    }

    private Verdict.Coverage coverage(long steps) {
        List<Message> gaps = tally.borrowed();
        if (fellSilent) {
            gaps.add(TraceCode.FELL_SILENT.with(longestSilence));
        }
        return new Verdict.Coverage(
                TraceForm.WRITES,
                steps,
                tally.writes(),
                TraceCode.WRITES_AND_STORES.with(tally.registerWrites, tally.stores),
                gaps,
                List.of(),
                tally.borrows());
    }

    private Executed writerOf(Write write) {
        Executed step = run.at(write.step());
        return step != null
                ? step
                : Executed.withoutEffect(write.step(), write.pc(), run.computer.instruction(write.pc()));
    }

    private Verdict difference(Write write, Entry entry) {
        Executed writer = writerOf(write);
        if (isSamePlace(write, entry)) {
            Message subject = write.toMemory()
                    ? TraceCode.MEMORY.with(Hex.lowerWord(write.place()))
                    : TraceCode.REGISTER.with(Registers.title(write.place()));
            return difference(
                    writer,
                    subject,
                    TraceCode.VALUE.with(Hex.lowerWord(write.value())),
                    entry.value().text(),
                    entry,
                    false);
        }
        Executed branch =
                entry.pc().known() && !entry.pc().is(write.pc() - offset) ? whoLeftThePath(write, entry) : null;
        String ours = line(
                Hex.lowerWord(write.pc() - offset),
                write.toMemory(),
                write.toMemory() ? Hex.lowerWord(write.place()) : Integer.toString(write.place()),
                Hex.lowerWord(write.value()));
        return difference(
                branch == null ? writer : branch,
                TraceCode.NEXT_WRITE.with(),
                TraceCode.VALUE.with(ours),
                line(entry),
                entry,
                branch != null);
    }

    private Verdict difference(
            Executed blamed, Message subject, Message expected, String found, Entry entry, boolean wrongPath) {
        List<Message> details = new ArrayList<>(wrongPath ? List.of(blamed.path()) : List.of());
        details.addAll(tally.borrowed());
        return new Verdict.Differs(
                TraceForm.WRITES,
                blamed.number(),
                blamed.pc(),
                blamed.word(),
                subject,
                expected,
                found,
                entry.line(),
                details,
                causes(blamed, entry, wrongPath),
                tally.writes(),
                tally.borrows());
    }

    private List<Cause> causes(Executed blamed, Entry entry, boolean wrongPath) {
        if (!entry.pc().known() || !entry.place().known()) {
            return List.of();
        }
        int pc = entry.pc().bits() + offset;
        if (tally.writes() == 1
                && firstWrite != null
                && firstWrite.step() == 1
                && isSamePlace(firstWrite, entry)
                && entry.value().is(firstWrite.value())
                && blamed.pc() != pc
                && !blamed.transfers()) {
            return Diagnosis.printedTwice();
        }
        if (wrongPath) {
            return diagnosis.ofPath(blamed, next -> SilentPaths.leadsTo(next, blamed, pc, run.computer));
        }
        boolean store = entry.kind() == Kind.MEMORY_WRITE;
        if (pc != blamed.pc() || store != blamed.is(Trait.STORE)) {
            return List.of();
        }
        int place = entry.place().bits();
        return diagnosis.ofWrite(
                blamed, store ? (place & ~3) + Objects.requireNonNullElse(tally.dataOffset, 0) : place, entry.value());
    }

    /** The branch or jump after which the trace is elsewhere. Null where the trace has only left a write out. */
    private @Nullable Executed whoLeftThePath(Write missed, Entry entry) {
        Executed branch = wrongTurn(entry, missed.step() - 1);
        if (branch != null) {
            return branch;
        }
        List<Executed> transfers = unconfirmedTransfers(missed.step() - 1);
        boolean onlySkipped =
                expect(2, false) && entry.pc().is(run.writes.get(1).pc() - offset);
        return transfers.isEmpty() || onlySkipped ? null : transfers.get(transfers.size() - 1);
    }

    /** The first branch whose other way leads to the trace's write with no other write before it. */
    private @Nullable Executed wrongTurn(Entry entry, long lastStep) {
        for (Executed step : unconfirmedTransfers(lastStep)) {
            if (step.isBranch() && SilentPaths.otherWayLeadsTo(step, entry.pc().bits() + offset, run.computer)) {
                return step;
            }
        }
        return null;
    }

    /** The branches and jumps whose outcome no write has confirmed yet. A write in a delay slot confirms nothing. */
    private List<Executed> unconfirmedTransfers(long lastStep) {
        int slot = run.computer.target().delaySlots() ? 1 : 0;
        return run.between(tally.lastAgreedStep - slot, lastStep - (run.writes.isEmpty() ? 0 : slot)).stream()
                .filter(Executed::transfers)
                .toList();
    }

    private static String line(Entry entry) {
        return line(
                entry.pc().text(),
                entry.kind() == Kind.MEMORY_WRITE,
                entry.place().text(),
                entry.value().text());
    }

    private static String line(String pc, boolean toMemory, String place, String value) {
        return "@" + pc + (toMemory ? ": *" : ": $") + place + " <= " + value;
    }
}
