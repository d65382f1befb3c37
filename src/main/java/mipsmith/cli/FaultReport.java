package mipsmith.cli;

import java.util.List;
import java.util.StringJoiner;
import mipsmith.asm.Placement;
import mipsmith.asm.syntax.AsmCode;
import mipsmith.cli.console.CliCode;
import mipsmith.cli.console.Reporter;
import mipsmith.diag.Diagnostic;
import mipsmith.diag.Hex;
import mipsmith.diag.Message;
import mipsmith.diag.Note;
import mipsmith.diag.Severity;
import mipsmith.isa.InstructionText;
import mipsmith.isa.Instructions;
import mipsmith.isa.Op;
import mipsmith.isa.Registers;
import mipsmith.sim.Fault;
import mipsmith.sim.cpu.MachineState;
import mipsmith.sim.cpu.SimCode;

/** Tells of what happened at an instruction, at its source line where there is one. */
final class FaultReport {
    private FaultReport() {}

    static void report(Fault fault, MachineState machine, LoadedProgram loaded, Reporter reporter) {
        report(Severity.ERROR, fault.message(), fault.pc(), loaded, reporter);
        String instruction = InstructionText.describe(machine.instruction(fault.pc()), fault.pc());
        if (fault.message().code() != SimCode.FETCH_OUTSIDE) {
            reporter.line("  "
                    + reporter.words.text(
                            CliCode.AT_INSTRUCTION.with(Hex.word(fault.pc()), instruction, machine.steps() + 1)));
        }
        int word = machine.instruction(fault.pc());
        Op op = Instructions.decode(word);
        int involved = (op == null ? 0 : op.registersRead(word))
                | (fault.register() == Registers.NONE ? 0 : 1 << fault.register());
        StringJoiner values = new StringJoiner(", ");
        for (int register = 1; register < Registers.COUNT; register++) {
            if ((involved >>> register & 1) != 0) {
                values.add(Registers.name(register) + " = " + Hex.word(machine.register(register)));
            }
        }
        if (values.length() > 0) {
            reporter.line("  " + values);
        }
        for (Message hint : fault.hints()) {
            reporter.line("  " + reporter.words.text(hint));
        }
    }

    static void report(Severity severity, Message message, int pc, LoadedProgram loaded, Reporter reporter) {
        Placement statement = loaded.statementAt(pc);
        if (statement == null) {
            reporter.line(loaded.where(pc) + ": " + Reporter.tag(severity) + ": " + reporter.words.text(message));
            reporter.tip(message);
            return;
        }
        List<Note> notes = statement.span().equals(statement.written())
                ? List.of()
                : List.of(new Note(AsmCode.IN_MACRO.with(), statement.written()));
        reporter.report(new Diagnostic(severity, message, statement.span(), List.of(), notes));
    }
}
