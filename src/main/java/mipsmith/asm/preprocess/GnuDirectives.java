package mipsmith.asm.preprocess;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import mipsmith.asm.symbols.ExpansionSite;
import mipsmith.asm.symbols.ProblemLog;
import mipsmith.asm.syntax.AsmCode;
import mipsmith.asm.syntax.Directive;
import mipsmith.asm.syntax.Expr;
import mipsmith.asm.syntax.GnuCode;
import mipsmith.asm.syntax.GnuStatement;
import mipsmith.asm.syntax.GnuText;
import mipsmith.asm.syntax.Mistake;
import mipsmith.asm.syntax.Operand;
import mipsmith.asm.syntax.Statement;
import mipsmith.asm.syntax.Token;
import mipsmith.diag.Message;
import mipsmith.isa.Registers;
import org.jspecify.annotations.Nullable;

/** Carries out, for one file, GNU's directives that define symbols, change sections or set options. */
final class GnuDirectives implements GnuConditions.Judge {
    /** They speak to debuggers, linkers and listings, or matter only in position-independent code. */
    private static final Set<String> PASSED_OVER =
            Set.of((".type .size .hidden .protected .internal .ent .aent .end .frame .mask .fmask .file .loc"
                            + " .nan .gnu_attribute .insn .extern .stabs .stabn .stabd .func .endfunc .list .nolist .title .addrsig .addrsig_sym"
                            + " .cpload .cprestore .cpsetup .cpreturn .cplocal")
                    .split(" ", -1));
    /** Options of {@code .set} that change no word of a correct program. */
    private static final Pattern HARMLESS_OPTION = Pattern.compile(
            "(no)?(macro|volatile|move|bopt|oddspreg|sym32|dsp(r2)?|mt|eva|virt)|no(mips16|micromips)|mips([0-5]|32|64)(r[235])?|(hard|soft|single|double)float|(arch|gp|fp)=.*");

    private static final Pattern OTHER_ARCHITECTURE = Pattern.compile("mips16|micromips|fp=64|(arch=)?mips(32|64)r6");

    /** The {@link Statement.Instruction#options} in force. */
    int options;
    /** An {@code .abicalls} that no {@code .option pic0} has taken back. */
    GnuPreprocessor.@Nullable Refused positionIndependent;

    private final StatementCollector collector;
    private final GnuSections sections;
    private final GnuNames names;
    private final ProblemLog problems;
    private final Deque<Integer> pushedOptions = new ArrayDeque<>();
    private final Set<String> locals = new HashSet<>();

    GnuDirectives(StatementCollector collector, GnuSections sections, GnuNames names, ProblemLog problems) {
        this.collector = collector;
        this.sections = sections;
        this.names = names;
        this.problems = problems;
    }

    static boolean isPassedOver(GnuStatement statement) {
        return statement.directive != Directive.DOT_EQU
                && (PASSED_OVER.contains(statement.name) || statement.name.startsWith(".cfi_"));
    }

    /** False for a directive that it does not know. */
    boolean carryOut(GnuStatement statement, List<Token> tokens, ExpansionSite site, int line)
            throws Mistake, GnuPreprocessor.Refused {
        Directive directive = statement.directive;
        String name = statement.name.toLowerCase(Locale.ROOT);
        if (directive == null) {
            return carryOutUnlisted(statement, tokens, site, line);
        }
        switch (directive) {
            case TEXT, DATA, BSS -> {
                sections.enter(
                        name.equals(".rdata") ? ".rodata" : name, null, subsection(statement, tokens, site, line));
                sections.alignAsUsual();
            }
            case SUBSECTION -> sections.enterSubsection(subsection(statement, tokens, site, line));
            case SECTION, PUSHSECTION -> enterSection(statement);
            case PREVIOUS -> sections.goToPrevious();
            case POPSECTION -> {
                if (!sections.pop()) {
                    throw statement.mistake(GnuCode.NOT_OPENED.with(name, Directive.PUSHSECTION.spelling()));
                }
            }
            case GLOBL -> export(statement, tokens.subList(1, tokens.size()), site, line);
            case COMM, LCOMM -> reserve(statement, tokens, site, line);
            case DOT_EQU, EQUIV, EQV -> assign(statement, tokens, site, line);
            case SET -> {
                if (tokens.size() > 2 && tokens.get(2).is(',')) {
                    assign(statement, tokens, site, line);
                } else {
                    setOption(statement, site, line);
                }
            }
            case ERROR -> throw statement.mistake(ownMessage(statement));
            case WARNING -> problems.warning(statement.mistake(ownMessage(statement)));
            default -> {
                return false;
            }
        }
        return true;
    }

    private static Message ownMessage(GnuStatement statement) {
        return GnuCode.OWN_MESSAGE.with(
                statement.rest().isEmpty() ? statement.name : GnuMacro.unquoted(statement.rest()));
    }

    private boolean carryOutUnlisted(GnuStatement statement, List<Token> tokens, ExpansionSite site, int line)
            throws Mistake, GnuPreprocessor.Refused {
        switch (statement.name) {
            case ".ident" -> collector.isCompiled = true;
            case ".weak" -> export(statement, tokens.subList(1, tokens.size()), site, line);
            case ".local" -> locals.addAll(GnuMacro.arguments(statement.rest()));
            case ".module" -> refuseOtherArchitecture(statement, site, line);
            case ".abicalls", ".option" ->
                positionIndependent = statement.rest().equals("pic0")
                        ? null
                        : new GnuPreprocessor.Refused(
                                statement.mistake(GnuCode.POSITION_INDEPENDENT.with(statement.text.text)), site, line);
            default -> {
                return false;
            }
        }
        return true;
    }

    private static void refuseOtherArchitecture(GnuStatement statement, ExpansionSite site, int line)
            throws GnuPreprocessor.Refused {
        if (OTHER_ARCHITECTURE.matcher(statement.rest()).matches()) {
            throw new GnuPreprocessor.Refused(
                    statement.mistake(GnuCode.OTHER_ARCHITECTURE.with(statement.rest())), site, line);
        }
    }

    private void setOption(GnuStatement statement, ExpansionSite site, int line)
            throws Mistake, GnuPreprocessor.Refused {
        String option = statement.rest();
        switch (option) {
            case "noreorder" -> options |= Statement.Instruction.NO_REORDER;
            case "reorder" -> options &= ~Statement.Instruction.NO_REORDER;
            case "noat" -> options |= Statement.Instruction.NO_AT;
            case "at" -> options &= ~Statement.Instruction.NO_AT;
            case "push" -> pushedOptions.push(options);
            case "pop" -> {
                if (pushedOptions.isEmpty()) {
                    throw statement.mistake(GnuCode.NOT_OPENED.with(".set pop", ".set push"));
                }
                options = pushedOptions.pop();
            }
            case "macro", "nomacro" -> {}
            default -> {
                refuseOtherArchitecture(statement, site, line);
                if (option.startsWith("at=")) {
                    throw statement.mistake(GnuCode.NOT_SUPPORTED.with(".set at="));
                }
                if (!HARMLESS_OPTION.matcher(option).matches()) {
                    problems.warning(statement.mistake(GnuCode.UNKNOWN_OPTION.with(option)));
                }
            }
        }
        collector.setReordering((options & Statement.Instruction.NO_REORDER) == 0);
    }

    private List<Expr> expressions(
            GnuStatement statement,
            List<Token> tokens,
            int from,
            int least,
            int most,
            String form,
            ExpansionSite site,
            int line)
            throws Mistake {
        List<Token> resolved = names.resolve(tokens, from, true, site, line);
        return statement.expressions(resolved.subList(Math.min(from, tokens.size()), tokens.size()), least, most, form);
    }

    /** The one operand of a directive, which must be known by now. */
    long count(GnuStatement statement, ExpansionSite site, int line) throws Mistake {
        return names.valueNow(
                expressions(statement, statement.tokens(), 1, 1, 1, statement.name + " 4", site, line)
                        .get(0),
                site,
                line);
    }

    private long subsection(GnuStatement statement, List<Token> tokens, ExpansionSite site, int line) throws Mistake {
        long number = tokens.size() == 1 ? 0 : count(statement, site, line);
        // MARS reads this number as an address. So large a one cannot be meant as GNU as reads it.
        if (number < 0 || number >= 0x1000) {
            throw statement.mistake(GnuCode.SECTION_ADDRESS.with(statement.name));
        }
        return number;
    }

    private void enterSection(GnuStatement statement) throws Mistake {
        String[] parts = statement.rest().split("\\s*,\\s*", -1);
        if (parts[0].isEmpty()) {
            throw statement.mistake(AsmCode.DIRECTIVE_FORM.with(statement.name + " .rodata"));
        }
        if (statement.directive == Directive.PUSHSECTION) {
            sections.push();
        }
        String name = GnuMacro.unquoted(parts[0]);
        boolean numbered =
                statement.directive == Directive.PUSHSECTION && parts.length > 1 && parts[1].matches("\\d{1,4}");
        int flags = numbered ? 2 : 1;
        sections.enter(
                name.equals(".rdata") ? ".rodata" : name,
                parts.length > flags ? parts[flags] : null,
                numbered ? Integer.parseInt(parts[1]) : 0);
    }

    private void export(GnuStatement statement, List<Token> tokens, ExpansionSite site, int line) throws Mistake {
        List<Operand> operands = new ArrayList<>();
        for (Expr name : statement.expressions(tokens, 1, Integer.MAX_VALUE, statement.name + " name")) {
            operands.add(new Operand.Value(name, Registers.NONE));
        }
        collector.add(
                new Statement.DirectiveUse(Directive.GLOBL, operands, statement.start, statement.end), site, line);
    }

    private void assign(GnuStatement statement, List<Token> tokens, ExpansionSite site, int line) throws Mistake {
        int at = tokens.size() > 1 && tokens.get(1).is('=') ? 0 : 1;
        String form = at == 0 ? "NAME = value" : statement.name + " NAME, value";
        if (tokens.size() < at + 3 || !tokens.get(at).isName()) {
            throw statement.mistake(AsmCode.DIRECTIVE_FORM.with(form));
        }
        Token name = tokens.get(at);
        Token last = tokens.get(tokens.size() - 1);
        boolean isRegister = last.text().startsWith("$")
                && Math.max(Registers.general(last.text()), Registers.floating(last.text())) != Registers.NONE;
        if (isRegister && tokens.size() == at + 3) {
            names.defineRegister(name, last);
            return;
        }
        int from = at == 0 ? 2 : at + 1;
        List<Token> written = tokens.subList(from, tokens.size());
        if (statement.directive == Directive.EQV) {
            names.freeze(written);
        }
        Expr value = statement
                .expressions(names.resolveNow(written, site, line), 1, 1, form)
                .get(0);
        if (name.text().equals(".")) {
            add(Directive.ORG, value, statement, site, line);
        } else {
            names.defineConstant(
                    name,
                    value,
                    statement.directive != Directive.EQUIV && statement.directive != Directive.EQV,
                    site,
                    line);
        }
    }

    private void add(Directive directive, Expr operand, GnuStatement statement, ExpansionSite site, int line) {
        collector.add(
                new Statement.DirectiveUse(
                        directive, List.of(new Operand.Value(operand, Registers.NONE)), statement.start, statement.end),
                site,
                line);
    }

    private void reserve(GnuStatement statement, List<Token> tokens, ExpansionSite site, int line) throws Mistake {
        String form = statement.name + " name, size, alignment";
        List<Expr> values = expressions(statement, tokens, 1, 2, 3, form, site, line);
        if (!(values.get(0) instanceof Expr.Name name)) {
            throw statement.mistake(AsmCode.DIRECTIVE_FORM.with(form));
        }
        boolean local = statement.directive == Directive.LCOMM || locals.contains(name.text());
        long natural = Long.highestOneBit(Math.max(1, Math.min(names.valueNow(values.get(1), site, line), 8)));
        sections.push();
        sections.enter(local ? ".bss" : GnuSection.COMMON, null, 1);
        add(
                Directive.BALIGN,
                values.size() == 3 ? values.get(2) : new Expr.Numeral(Long.toString(natural), name.start(), name.end()),
                statement,
                site,
                line);
        collector.addLabel(name, site, line);
        add(Directive.SPACE, values.get(1), statement, site, line);
        sections.pop();
        if (!local) {
            add(Directive.GLOBL, name, statement, site, line);
        }
    }

    @Override
    public boolean holds(GnuStatement statement, ExpansionSite site, int line) {
        try {
            return judge(statement, site, line);
        } catch (Mistake mistake) {
            problems.error(mistake);
            return false;
        }
    }

    private boolean judge(GnuStatement statement, ExpansionSite site, int line) throws Mistake {
        String name = statement.name.toLowerCase(Locale.ROOT);
        if (statement.directive == Directive.IFDEF || statement.directive == Directive.IFNDEF) {
            List<Token> tokens = statement.tokens();
            if (tokens.size() != 2 || !tokens.get(1).isName()) {
                throw statement.mistake(AsmCode.DIRECTIVE_FORM.with(name + " NAME"));
            }
            return names.isDefined(tokens.get(1), site) == (statement.directive == Directive.IFDEF);
        }
        return switch (name) {
            case ".ifb", ".ifnb" -> statement.rest().isEmpty() == name.equals(".ifb");
            case ".ifc", ".ifeqs" -> comparesEqual(statement);
            case ".ifnc", ".ifnes" -> !comparesEqual(statement);
            case ".ifeq" -> count(statement, site, line) == 0;
            case ".ifgt" -> count(statement, site, line) > 0;
            case ".ifge" -> count(statement, site, line) >= 0;
            case ".iflt" -> count(statement, site, line) < 0;
            case ".ifle" -> count(statement, site, line) <= 0;
            default -> count(statement, site, line) != 0;
        };
    }

    private static boolean comparesEqual(GnuStatement statement) throws Mistake {
        String text = statement.rest();
        int comma = text.indexOf(',', text.startsWith("\"") ? GnuText.endOfQuoted(text, 0) : 0);
        if (comma < 0) {
            throw statement.mistake(AsmCode.DIRECTIVE_FORM.with(statement.name + " one, other"));
        }
        return withoutSpacing(text.substring(0, comma)).equals(withoutSpacing(text.substring(comma + 1)));
    }

    /** Outside quotes, GNU as keeps only one space, and only between two words. */
    private static String withoutSpacing(String written) {
        String text = written.strip();
        return text.startsWith("\"") ? text : text.replaceAll("\\s+", " ").replaceAll("(?<![\\w$.]) | (?![\\w$.])", "");
    }
}
