package mipsmith.asm.advice;

import java.util.List;
import java.util.OptionalInt;
import mipsmith.asm.layout.AddressTable;
import mipsmith.asm.layout.Fragment;
import mipsmith.asm.layout.Layout;
import mipsmith.asm.preprocess.StatementList;
import mipsmith.asm.symbols.ProblemLog;
import mipsmith.asm.symbols.Symbol;
import mipsmith.asm.symbols.SymbolTable;
import mipsmith.asm.syntax.AsmCode;
import mipsmith.asm.syntax.Statement;
import mipsmith.diag.Hex;
import mipsmith.diag.Span;
import mipsmith.image.Section;
import mipsmith.isa.Instructions;
import mipsmith.isa.Op;
import mipsmith.machine.Setting;
import mipsmith.machine.Target;
import org.jspecify.annotations.Nullable;

/** Decides where a run starts. */
public final class EntryPoint {
    private final Target target;
    private final SymbolTable symbols;
    private final StatementList statements;
    private final Layout layout;

    public EntryPoint(Target target, SymbolTable symbols, StatementList statements, Layout layout) {
        this.target = target;
        this.symbols = symbols;
        this.statements = statements;
        this.layout = layout;
    }

    /** An entry setting that names nothing is reported at {@code setting}. */
    public int address(Span setting, ProblemLog problems) {
        String named = target.value(Setting.ENTRY);
        if (!named.isEmpty()) {
            Symbol symbol = symbols.findAnywhere(named);
            OptionalInt address = symbol != null ? OptionalInt.of((int) symbol.value) : Hex.parse(named);
            if (address.isEmpty()) {
                problems.error(AsmCode.UNKNOWN_ENTRY.with(named), setting);
            }
            return address.orElse(0);
        }
        if (target.machine().startsAtBase()) {
            return (int) target.map().text().start();
        }
        if (target.isGnu()) {
            return gnuStart();
        }
        Symbol label = target.isMars() ? labelOnMars() : globalStart();
        return (int)
                (label != null
                        ? label.value
                        : layout.firstInstruction(target.map().text().start()));
    }

    private int gnuStart() {
        for (String name : List.of("_start", "__start", "main")) {
            Symbol start = symbols.findAnywhere(name);
            if (start != null && start.isLabel && !start.inData) {
                return (int) start.value;
            }
        }
        return (int) layout.firstInstruction(target.map().text().start());
    }

    private @Nullable Symbol globalStart() {
        Symbol start = symbols.findAnywhere("__start");
        return start != null && start.isLabel && start.exported && !start.inData ? start : null;
    }

    /** Where the MARS machines start, unless that is the first instruction. */
    @Nullable
    Symbol labelOnMars() {
        Symbol main = symbols.findAnywhere("main");
        if (globalStart() != null || main == null || !main.isLabel) {
            return globalStart();
        }
        Op before = lastOpBefore(main);
        return main.exported || (!main.referenced && (before == Op.J || before == Op.JR)) ? main : null;
    }

    /** The instruction from which a run would come to a label by going straight on, past any {@code nop}. */
    @Nullable
    Op lastOpBefore(Symbol label) {
        AddressTable table = layout.table;
        long address = label.value;
        Op last = null;
        for (int i = label.index - 1; i >= 0; i--) {
            Fragment fragment = table.fragment(i);
            if (fragment == null || (fragment.section == Section.DATA) != label.inData) {
                continue;
            }
            if (!(statements.get(i) instanceof Statement.Instruction)
                    || Integer.toUnsignedLong(table.addresses[i]) + table.sizes[i] != address) {
                break;
            }
            for (; address > Integer.toUnsignedLong(table.addresses[i]); address -= 4) {
                int word = fragment.wordAt(address - 4, target.endian());
                Op op = word == 0 ? null : Instructions.decode(word);
                // An instruction just after a jump may be its delay slot, and is otherwise never reached.
                if (op != null && (last != null || op.transfers())) {
                    return last == null || op == Op.J || op == Op.JR ? op : last;
                }
                last = op == null ? last : op;
            }
        }
        return last;
    }
}
