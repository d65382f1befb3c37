package mipsmith.ui.debugging.variables;

import java.util.Arrays;
import mipsmith.asm.Variable;
import mipsmith.asm.syntax.Escapes;
import mipsmith.diag.Refusal;
import mipsmith.sim.cpu.MachineState;
import mipsmith.sim.device.Input;
import mipsmith.ui.debugging.run.InputCode;
import mipsmith.ui.debugging.run.Prompts;
import mipsmith.ui.debugging.run.Radix;
import mipsmith.ui.debugging.run.RunViewModel;
import mipsmith.ui.workbench.kit.Services;
import mipsmith.ui.workbench.kit.Texts;

/** Asks for a new value of a variable, and writes it to the paused run. */
final class VariableEditor {
    private final RunViewModel run;
    private final Prompts prompts;
    private final Texts texts;

    VariableEditor(RunViewModel run, Services services) {
        this.run = run;
        prompts = new Prompts(run, services);
        texts = services.texts().in("debugger");
    }

    void editNumber(String name, int address, Variable.Type type, Radix radix) {
        run.editable().ifPresent(machine -> {
            if (type == Variable.Type.FLOAT || type == Variable.Type.DOUBLE) {
                boolean isDouble = type == Variable.Type.DOUBLE;
                prompts.askFraction(name, VariableText.number(machine, address, type, radix), isDouble)
                        .ifPresent(bits -> {
                            int high = VariableText.highWord(machine);
                            run.apply(new Input.SetMemory(isDouble ? address + 4 - high : address, 4, bits.intValue()));
                            if (isDouble) {
                                run.apply(new Input.SetMemory(address + high, 4, (int) (bits >>> 32)));
                            }
                        });
            } else {
                prompts.askValue(name, machine.read(address, type.bytes()), 8 * type.bytes(), radix, machine)
                        .ifPresent(value -> run.apply(new Input.SetMemory(address, type.bytes(), value)));
            }
        });
    }

    /** The text is typed in quotes, which keep the spaces at its ends. A zero at the variable's end is kept too. */
    void editText(Variable variable) {
        run.editable().ifPresent(machine -> {
            int room = variable.size() - (machine.read(variable.address() + variable.size() - 1, 1) == 0 ? 1 : 0);
            String old = VariableText.text(machine, variable, variable.size());
            prompts.ask(
                            texts.get("edit-title", variable.name()),
                            texts.get("edit-text", room),
                            '"' + old + '"',
                            typed -> {
                                boolean quoted = typed.length() > 1 && typed.startsWith("\"") && typed.endsWith("\"");
                                byte[] bytes = Escapes.bytes(quoted ? typed.substring(1, typed.length() - 1) : typed);
                                if (bytes.length > room) {
                                    throw new Refusal(InputCode.TEXT_TOO_LONG.with(bytes.length, room));
                                }
                                return bytes;
                            })
                    .filter(bytes -> !Arrays.equals(bytes, Escapes.bytes(old)))
                    .ifPresent(bytes -> write(variable, bytes, machine));
        });
    }

    private void write(Variable variable, byte[] bytes, MachineState machine) {
        // What is left of a longer old text becomes zeros.
        for (int i = 0;
                i < variable.size() && (i < bytes.length || machine.read(variable.address() + i, 1) != 0);
                i++) {
            run.apply(new Input.SetMemory(variable.address() + i, 1, i < bytes.length ? bytes[i] & 0xff : 0));
        }
    }
}
