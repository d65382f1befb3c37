package mipsmith.sim.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import mipsmith.diag.Limits;
import mipsmith.image.Block;
import mipsmith.image.Program;
import mipsmith.image.Section;
import mipsmith.machine.Endian;
import mipsmith.machine.MemoryMap;
import mipsmith.machine.Range;
import mipsmith.machine.Target;
import org.jspecify.annotations.Nullable;

/**
 * The machine's memory without its devices: arrays where programs usually work, and sparse pages elsewhere. Addresses
 * here are of whole words.
 */
public final class Memory {
    private static final int FAST_BYTES = 4 * Limits.MEGABYTE;

    /** Few programs need more than these, and clearing the whole of both arrays would be a tenth of a short run. */
    private static final int FIRST_RAM_BYTES = 1 << 19;

    private static final int FIRST_STACK_BYTES = 1 << 17;

    /**
     * Ordinary RAM, and where the map has a far stack, the top of that. Engines read and write both directly. With a far stack each
     * starts small, and is replaced once by a larger one.
     */
    public Bank ram;

    public Bank stack;

    /** What they hold at their full size. */
    private final Range wholeRam;

    public final Range wholeStack;
    public final CodeArea[] code;
    /** The instruction memory that is also {@link #ram}, where there is one. */
    public final @Nullable CodeArea sharedCode;

    private final Target target;
    private final Bank[] banks;
    private final @Nullable Bank rom;
    private final int[] zeroPage = new int[Bank.PAGE_WORDS];
    private SparsePages sparse = new SparsePages();
    private int @Nullable [][][] lastPages;

    public Memory(Program program) {
        target = program.target();
        Range data = target.map().data();
        boolean far = !target.machine().isFlat() && data.size() > 2 * FAST_BYTES;
        wholeRam = far ? new Range(data.start(), data.start() + FAST_BYTES) : data;
        wholeStack = far ? new Range(data.end() - FAST_BYTES, data.end()) : new Range(0, 0);
        ram = new Bank(data.start(), far ? data.start() + FIRST_RAM_BYTES : data.end());
        stack = new Bank(far ? data.end() - FIRST_STACK_BYTES : 0, wholeStack.end());
        List<Bank> codeBanks = target.machine().isFlat() ? flatCode() : scatteredCode(program);
        rom = target.isSplit() ? codeBanks.get(0) : null;
        code = new CodeArea[codeBanks.size()];
        List<Bank> all = new ArrayList<>(List.of(ram, stack));
        for (int i = 0; i < code.length; i++) {
            code[i] = new CodeArea(codeBanks.get(i));
        }
        sharedCode = target.isUnified() ? code[0] : null;
        all.addAll(codeBanks.subList(sharedCode == null ? 0 : 1, code.length));
        banks = all.toArray(new Bank[0]);
        for (Block block : program.blocks()) {
            if (block.section() == Section.DATA) {
                growFor((int) Math.min(block.end(), wholeRam.end()) - 1);
            }
            load(block);
        }
    }

    private List<Bank> flatCode() {
        MemoryMap map = target.map();
        Bank main = target.isSplit() ? new Bank(map.text().start(), map.text().end()) : ram;
        return List.of(main, new Bank(map.handler().start(), map.handler().end()));
    }

    /** One bank for each cluster of code. */
    private static List<Bank> scatteredCode(Program program) {
        TreeMap<Long, Block> byStart = new TreeMap<>();
        for (Block block : program.blocks()) {
            if (block.section() == Section.TEXT || block.section() == Section.HANDLER) {
                byStart.put(block.start(), block);
            }
        }
        List<Bank> clusters = new ArrayList<>();
        Range text = program.target().map().text();
        long start = text.start();
        long end = start;
        for (Block block : byStart.values()) {
            if (block.start() - end > Limits.MEGABYTE || text.contains(start) != text.contains(block.start())) {
                clusters.add(new Bank(start, end));
                start = block.start() & ~3;
            }
            end = block.start() + Math.min(block.length(), block.bytes().length + (long) FAST_BYTES);
        }
        clusters.add(new Bank(start, end));
        return clusters;
    }

    private void load(Block block) {
        Bank only = block.section() == Section.TEXT ? rom : null;
        Endian endian = target.endian();
        byte[] bytes = block.bytes();
        for (int at = 0; at < bytes.length; ) {
            int address = (int) (block.start() + at) & ~3;
            int word = only != null ? only.words()[only.indexOf(address)] : read(address);
            do {
                int shift = endian.shift((int) block.start() + at);
                word = (word & ~(0xff << shift)) | (bytes[at++] & 0xff) << shift;
            } while (at < bytes.length && (block.start() + at) % 4 != 0);
            if (only != null) {
                only.words()[only.indexOf(address)] = word;
            } else {
                write(address, word);
            }
        }
    }

    /** Whether an address belongs to {@link #ram} or {@link #stack}, which is still too small for it. */
    public boolean needsGrowingFor(int address) {
        return wholeRam.holds(address)
                ? ram.indexOf(address) < 0
                : wholeStack.holds(address) && stack.indexOf(address) < 0;
    }

    public void growFor(int address) {
        if (needsGrowingFor(address) && wholeRam.holds(address)) {
            ram = ram.widenedTo(wholeRam);
            banks[0] = ram;
        } else if (needsGrowingFor(address)) {
            stack = stack.widenedTo(wholeStack);
            banks[1] = stack;
        }
    }

    /** So that all copies have the same pages. */
    private void growWholly() {
        growFor((int) wholeRam.end() - 1);
        growFor((int) wholeStack.start());
    }

    @Nullable
    public CodeArea codeAt(int address) {
        for (CodeArea area : code) {
            if (area.bank.indexOf(address) >= 0) {
                return area;
            }
        }
        return null;
    }

    @Nullable
    public CodeArea fetchableAt(int address) {
        return (address & 3) == 0 ? codeAt(address) : null;
    }

    /** Whether loads and stores reach memory here. */
    public static boolean exists(Target target, int address) {
        MemoryMap map = target.map();
        return map.data().holds(address)
                || map.text().holds(address)
                || map.handler().holds(address)
                || map.kernelData().holds(address)
                || map.devices().holds(address);
    }

    /** Whether a write here would pass the limit on memory in use. */
    public boolean isFullFor(int address) {
        return sparse.bytes() + 2 * FAST_BYTES >= Limits.MEMORY_BYTES && isUntouched(address);
    }

    public long sparseBytes() {
        return sparse.bytes();
    }

    public boolean isUntouched(int address) {
        return bankAt(address) < 0 && !needsGrowingFor(address) && !sparse.has(address);
    }

    private int bankAt(int address) {
        for (int i = 0; i < banks.length; i++) {
            if (banks[i].indexOf(address) >= 0) {
                return i;
            }
        }
        return -1;
    }

    public int read(int address) {
        int at = bankAt(address);
        return at < 0 ? sparse.read(address) : banks[at].words()[banks[at].indexOf(address)];
    }

    public void write(int address, int word) {
        growFor(address);
        int at = bankAt(address);
        if (at < 0) {
            sparse.write(address, word);
        } else {
            write(banks[at], banks[at].indexOf(address), word);
        }
    }

    /** Changes part of a word of {@link #ram} or {@link #stack}. False where the address is in neither. */
    public boolean storeInArray(int address, int bits, int kept) {
        int index = ram.indexOf(address);
        int[] words = ram.words();
        if (index < 0) {
            index = stack.indexOf(address);
            words = stack.words();
            if (index < 0) {
                return false;
            }
        } else if (sharedCode != null) {
            sharedCode.write(index, (words[index] & kept) | bits);
            return true;
        }
        words[index] = (words[index] & kept) | bits;
        return true;
    }

    private void write(Bank bank, int index, int word) {
        for (CodeArea area : code) {
            if (area.words == bank.words()) {
                area.write(index, word);
                return;
            }
        }
        bank.words()[index] = word;
    }

    /** Comparing with the last copy finds what changed, so that stores need not keep track. */
    public MemoryCopy copy() {
        growWholly();
        int[][][] pages = new int[banks.length][][];
        for (int i = 0; i < banks.length; i++) {
            pages[i] = banks[i].pages(lastPages == null ? null : lastPages[i], zeroPage);
        }
        lastPages = pages;
        int[] bases = new int[banks.length];
        int[] lengths = new int[banks.length];
        for (int i = 0; i < banks.length; i++) {
            bases[i] = banks[i].base();
            lengths[i] = banks[i].words().length;
        }
        return new MemoryCopy(bases, lengths, pages, rom == null ? 0 : 2, sparse.copy());
    }

    public void restore(MemoryCopy copy) {
        growWholly();
        for (int i = 0; i < banks.length; i++) {
            int[][] pages = copy.pages()[i];
            for (int page = 0; page < pages.length; page++) {
                int from = page * Bank.PAGE_WORDS;
                int length = banks[i].differs(page, pages[page])
                        ? Math.min(Bank.PAGE_WORDS, banks[i].words().length - from)
                        : 0;
                for (int word = 0; word < length; word++) {
                    write(banks[i], from + word, pages[page][word]);
                }
            }
        }
        lastPages = copy.pages();
        sparse = copy.sparse().copy();
    }
}
