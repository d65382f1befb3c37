package mipsmith.disasm;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import mipsmith.asm.forms.Branches;
import mipsmith.diag.Hex;
import mipsmith.image.Image;
import mipsmith.isa.Field;
import mipsmith.isa.Instructions;
import mipsmith.isa.Op;
import mipsmith.isa.Registers;
import mipsmith.isa.Trait;
import mipsmith.machine.Setting;
import mipsmith.machine.Target;

/**
 * Tells an image's code from its data. Code is what the flow reaches from the entry and the exception vector. The rest
 * is cut into blocks, and a block is data if it holds a word that is no instruction.
 */
final class CodeFinder {
    /** This many zero words are a gap between two parts of the image. Fewer may be nops. */
    private static final int GAP_WORDS = 64;

    /** The flow has run into data where this many words hold several unknown opcodes. A lab's own opcode is just one. */
    private static final int DATA_WINDOW = 8;

    private static final int DATA_OPCODES = 3;

    /** This many valid instructions in a row are unlikely in data. */
    private static final int SURE_RUN = 4;

    private final Image image;
    private final Target target;
    private final BitSet code = new BitSet();

    /** The delay slots of jumps. They are kept apart until the end, since a branch to one must still be followed. */
    private final BitSet slots = new BitSet();

    private final Deque<Integer> pending = new ArrayDeque<>();

    private CodeFinder(Image image, Target target) {
        this.image = image;
        this.target = target;
    }

    /** The indexes of the words to show as instructions. */
    static BitSet find(Image image, Target target) {
        CodeFinder finder = new CodeFinder(image, target);
        finder.reach(Hex.parse(target.value(Setting.ENTRY)).orElse(image.base()));
        finder.reach(target.vector());
        while (!finder.pending.isEmpty()) {
            finder.follow(finder.pending.pop());
        }
        finder.code.or(finder.slots);
        finder.judgeUnreached();
        return finder.code;
    }

    /** The index of an address in an image, or -1. The address just past the image has the index {@code size()}. */
    static int indexOf(Image image, int address) {
        long offset = Integer.toUnsignedLong(address) - Integer.toUnsignedLong(image.base());
        return offset >= 0 && offset % 4 == 0 && offset / 4 <= image.size() ? (int) (offset / 4) : -1;
    }

    private int address(int index) {
        return image.base() + 4 * index;
    }

    private void reach(int address) {
        int index = indexOf(image, address);
        if (index >= 0) {
            pending.push(index);
        }
    }

    /** Marks the straight run of code from an index, and queues the places that it branches to. */
    private void follow(int start) {
        KnownRegisters known = new KnownRegisters();
        for (int index = start; index < image.size() && !code.get(index); index++) {
            int word = image.word(index);
            Op op = Instructions.decode(word);
            if (op == null ? startsData(index) : startsGap(index)) {
                return;
            }
            code.set(index);
            if (op == null) {
                continue;
            }
            if (op.hasTarget()) {
                reach(op.target(word, address(index)));
            } else if (op.is(Trait.JUMPS_BY_REGISTER)) {
                known.value(Field.RS.from(word)).ifPresent(this::reach);
            }
            if (neverFallsThrough(op, word) || (op == Op.SYSCALL && isExit(known))) {
                if (op.transfers() && target.delaySlots() && index + 1 < image.size()) {
                    slots.set(index + 1);
                }
                return;
            }
            known.execute(op, word);
        }
    }

    private boolean isExit(KnownRegisters known) {
        OptionalInt service = known.value(Registers.V0);
        return target.machine().hasServices()
                && service.isPresent()
                && (service.getAsInt() == 10 || service.getAsInt() == 17);
    }

    private static boolean neverFallsThrough(Op op, int word) {
        if (op == Op.JALR) {
            return Field.RD.from(word) == Registers.ZERO;
        }
        return op == Op.ERET || (op.transfers() && !op.is(Trait.CALL) && Branches.isAlwaysTaken(op, word));
    }

    private boolean startsGap(int index) {
        int end = index;
        while (end < image.size() && end - index < GAP_WORDS && image.word(end) == 0) {
            end++;
        }
        return end - index == GAP_WORDS;
    }

    private boolean startsData(int index) {
        Set<Integer> unknown = new HashSet<>();
        for (int i = index; i < Math.min(image.size(), index + DATA_WINDOW); i++) {
            int word = image.word(i);
            if (Instructions.decode(word) == null) {
                int opcode = word >>> 26;
                unknown.add(opcode == 0 ? ~(word & 63) : opcode);
            }
        }
        return unknown.size() >= DATA_OPCODES;
    }

    /** A block ends at reached code, at a gap, and after a jump, so that a function beside a table stays a function. */
    private void judgeUnreached() {
        boolean afterData = false;
        int start = 0;
        while (start < image.size()) {
            if (code.get(start)) {
                start = code.nextClearBit(start);
                afterData = false;
            } else if (startsGap(start)) {
                while (start < image.size() && image.word(start) == 0 && !code.get(start)) {
                    start++;
                }
                afterData = false;
            } else {
                Unreached block = blockAt(start);
                // The tail of a table may decode by chance, but it will not end in a jump.
                afterData = block.isData() || (afterData && !block.endsInJump());
                if (!afterData) {
                    code.set(start, block.end());
                }
                start = block.end();
            }
        }
    }

    private record Unreached(int end, boolean isData, boolean endsInJump) {}

    private Unreached blockAt(int start) {
        int end = start;
        int unknown = 0;
        boolean closed = false;
        while (!closed && end < image.size() && !code.get(end) && !startsGap(end)) {
            unknown += Instructions.decode(image.word(end)) == null ? 1 : 0;
            closed = closesBlock(end, unknown == 0 && end - start >= SURE_RUN);
            end++;
        }
        // A function may use a few instructions that this processor lacks.
        boolean function = closed && isReturn(image.word(end - 1)) && unknown * DATA_WINDOW <= end - start;
        if (closed && end < image.size() && (target.delaySlots() || image.word(end) == 0)) {
            end++;
        }
        return new Unreached(end, unknown > 0 && !function, closed);
    }

    private static boolean isReturn(int word) {
        Op op = Instructions.decode(word);
        return op == Op.ERET || ((op == Op.JR || op == Op.JALR) && Field.RS.from(word) == Registers.RA);
    }

    /**
     * Data often decodes as a jump, but hardly ever as one to an instruction of this image. After a run of valid
     * instructions any jump counts, since the image may have been built for another base.
     */
    private boolean closesBlock(int index, boolean afterInstructions) {
        int word = image.word(index);
        Op op = Instructions.decode(word);
        if (op == null || !neverFallsThrough(op, word)) {
            return false;
        }
        if (!op.hasTarget()) {
            return op == Op.ERET || Field.RS.from(word) != 0;
        }
        int to = indexOf(image, op.target(word, address(index)));
        return afterInstructions
                || (to >= 0 && to < image.size() && !startsGap(to) && Instructions.decode(image.word(to)) != null);
    }
}
