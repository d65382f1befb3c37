package mipsmith.sim.observer;

import mipsmith.isa.Registers;
import mipsmith.sim.cpu.Cpu;
import mipsmith.sim.cpu.MachineState;
import mipsmith.sim.service.Service;
import org.jspecify.annotations.Nullable;

/** What an observer can ask about the event that it is hearing. */
public final class Step {
    int pc;
    int rs;
    int rt;
    boolean taken;
    boolean inDelaySlot;
    boolean stopAsked;

    @Nullable
    Service service;

    private final Cpu cpu;
    private final MachineState machine;

    Step(Cpu cpu, MachineState machine) {
        this.cpu = cpu;
        this.machine = machine;
    }

    /** The machine after the event. */
    public MachineState machine() {
        return machine;
    }

    /** The instruction's place in the run, counted from 1. */
    public long number() {
        return cpu.steps;
    }

    public int pc() {
        return pc;
    }

    /** The value that the instruction read from the register in its rs field. It means nothing if it read none. */
    public int rs() {
        return rs;
    }

    /** Likewise for the rt field. */
    public int rt() {
        return rt;
    }

    /** A register after the event, by {@link RegisterId}. */
    public int register(int id) {
        return cpu.registers[id];
    }

    /** Copies the general registers, as they are after the event. */
    public void copyRegistersTo(int[] copy) {
        System.arraycopy(cpu.registers, 0, copy, 0, Registers.COUNT);
    }

    /** Those of some general registers, one bit each, whose values are no longer what a copy holds. */
    public int differing(int registers, int[] copy) {
        int found = 0;
        for (int rest = registers; rest != 0; rest &= rest - 1) {
            int register = Integer.numberOfTrailingZeros(rest);
            found |= cpu.registers[register] != copy[register] ? 1 << register : 0;
        }
        return found;
    }

    /** Whether the instruction was a jump, or a branch that was taken. */
    public boolean taken() {
        return taken;
    }

    /** Where the run goes on; after a branch, where it goes once any delay slot has run. */
    public int next() {
        return cpu.inDelaySlot ? cpu.afterDelaySlot : cpu.pc;
    }

    public boolean inDelaySlot() {
        return inDelaySlot;
    }

    /** The service that the instruction called, if it did. */
    public @Nullable Service service() {
        return service;
    }

    /** Makes the run come back before its next instruction. */
    public void stop() {
        stopAsked = true;
        cpu.attention = true;
    }
}
