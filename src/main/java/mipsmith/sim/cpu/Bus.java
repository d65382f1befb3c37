package mipsmith.sim.cpu;

import mipsmith.diag.Hex;
import mipsmith.diag.Limits;
import mipsmith.image.Program;
import mipsmith.isa.Registers;
import mipsmith.machine.Endian;
import mipsmith.machine.Target;
import mipsmith.sim.device.Device;
import mipsmith.sim.device.Devices;
import mipsmith.sim.memory.Memory;

/** Takes a program's loads and stores to memory or to a device, and refuses those that reach neither. */
public final class Bus {
    /** How far below the stack pointer a program may work. */
    private static final int BELOW_STACK = 1 << 16;

    public final Memory memory;
    public Devices devices;

    private final Target target;
    private final Cpu cpu;
    private final Endian endian;
    private final boolean ignoresAlignment;
    private final boolean guardsText;

    public Bus(Program program, Memory memory, Cpu cpu) {
        target = program.target();
        // MARS raises an exception here, which a handler may be counting on.
        // With no handler, SPIM's leniency runs more programs.
        guardsText =
                target.isMars() && (program.hasHandler() || !target.machine().hasServices());
        this.memory = memory;
        this.cpu = cpu;
        endian = target.endian();
        ignoresAlignment = target.machine().ignoresAlignment();
        devices = Devices.of(target);
    }

    /** The address that an access of this size really uses. */
    public int aligned(int address, int size, boolean store) throws Trap {
        if ((address & (size - 1)) != 0 && !ignoresAlignment) {
            throw misaligned(address, size, store);
        }
        return address & -size;
    }

    private static Trap misaligned(int address, int size, boolean store) {
        SimCode code = store ? SimCode.MISALIGNED_STORE : SimCode.MISALIGNED_LOAD;
        return new Trap(kind(store), code.with(Hex.word(address), size), address);
    }

    private static ExceptionKind kind(boolean store) {
        return store ? ExceptionKind.STORE_ADDRESS : ExceptionKind.LOAD_ADDRESS;
    }

    /** Stack memory is made only as {@code $sp} comes near it, so that a wild pointer is caught. */
    public boolean isBetweenHeapAndStack(int address) {
        return Integer.toUnsignedLong(address) >= cpu.heapEnd
                && target.map().data().holds(address)
                && memory.isUntouched(address);
    }

    public void check(int address, boolean store) throws Trap {
        if (devices.at(address) != null) {
            return;
        }
        if (!Memory.exists(target, address)
                || (guardsText && target.map().text().holds(address))) {
            SimCode code = store ? SimCode.STORE_OUTSIDE_MEMORY : SimCode.LOAD_OUTSIDE_MEMORY;
            throw new Trap(
                    kind(store), code.with(Hex.word(address), target.map().data()), address);
        }
        long stackPointer = Integer.toUnsignedLong(cpu.registers[Registers.SP]);
        if (isBetweenHeapAndStack(address)
                && !(target.map().data().contains(stackPointer)
                        && Integer.toUnsignedLong(address) + BELOW_STACK >= stackPointer)) {
            throw new Trap(kind(store), SimCode.WILD_ADDRESS.with(Hex.word(address)), address);
        }
        if (store && memory.isFullFor(address)) {
            throw new Trap(
                    null, SimCode.MEMORY_LIMIT.with(Limits.MEMORY_BYTES / Limits.MEGABYTE, Hex.word(address)), address);
        }
    }

    /** One, two or four bytes, not extended. */
    public int load(int address, int size) throws Trap {
        int at = aligned(address, size, false);
        int index = memory.ram.indexOf(at);
        if (index >= 0) {
            return endian.part(memory.ram.words()[index], at, size);
        }
        index = memory.stack.indexOf(at);
        return index >= 0 ? endian.part(memory.stack.words()[index], at, size) : loadElsewhere(at, size);
    }

    private int loadElsewhere(int at, int size) throws Trap {
        int word;
        Device device = devices.at(at);
        if (device == null) {
            check(at, false);
            memory.growFor(at);
            word = memory.read(at & ~3);
        } else {
            checkAccess(device, at, size == 4, false);
            word = device.peek(at & ~3, cpu.steps);
            device.wasRead(at & ~3);
        }
        return endian.part(word, at, size);
    }

    private static void checkAccess(Device device, int address, boolean wholeWord, boolean store) throws Trap {
        if (device.refuses(address & ~3, wholeWord, store)) {
            SimCode code = wholeWord ? SimCode.DEVICE_READ_ONLY : SimCode.DEVICE_TAKES_WORDS;
            throw new Trap(kind(store), code.with(Hex.word(address)), address);
        }
    }

    private void noteStackOverflow(int address) {
        // Translated code hands every store to a fresh page back, so the processor's state is exact here.
        boolean justBelowStack =
                Integer.compareUnsigned((int) memory.wholeStack.start() - address, Limits.MEMORY_BYTES) < 0;
        if (cpu.stackOverflow == null
                && memory.stack.words().length > 0
                && justBelowStack
                && memory.isUntouched(address)) {
            cpu.stackOverflow = new StackOverflow(
                    cpu.steps + 1, cpu.pc, cpu.callDepth, cpu.callDepth == 0 ? 0 : cpu.returnAddress());
            cpu.attention = true;
        }
    }

    public void store(int address, int size, int value) throws Trap {
        int at = aligned(address, size, true);
        storeBits(at, value << endian.shift(at, size), Endian.mask(size) << endian.shift(at, size));
    }

    /** Replaces the masked bits of the word that holds an address. A device gets the others as zeros. */
    public void storeBits(int address, int bits, int mask) throws Trap {
        if (!memory.storeInArray(address, bits & mask, ~mask)) {
            storeElsewhere(address, bits, mask);
        }
    }

    private void storeElsewhere(int address, int bits, int mask) throws Trap {
        int at = address & ~3;
        Device device = devices.at(at);
        if (device == null) {
            check(address, true);
            noteStackOverflow(at);
            memory.write(at, mask == -1 ? bits : (memory.read(at) & ~mask) | (bits & mask));
        } else {
            checkAccess(device, address, mask == -1, true);
            device.write(at, bits & mask, cpu.steps);
            cpu.attention |= device.reschedules(at);
        }
    }
}
