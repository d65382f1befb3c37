package mipsmith.lab.grading;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import mipsmith.asm.Definition;
import mipsmith.debug.inspect.Expression;
import mipsmith.diag.Refusal;
import mipsmith.diag.Span;
import mipsmith.isa.RegisterId;
import mipsmith.isa.Registers;
import mipsmith.lab.grading.TestCase.MemoryText;
import mipsmith.lab.grading.TestCase.MemoryValues;
import mipsmith.lab.grading.TestCase.RegisterValue;
import mipsmith.machine.Setting;
import mipsmith.machine.Settings;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Reads a test file. Whatever it does not understand is an error, since a case that checks less than it says would pass wrong work. */
final class TestFileReader {
    private static final long USUAL_STEPS = 10_000_000;
    private static final List<String> FILE_KEYS = List.of("settings", "max-steps", "convention", "case");
    private static final List<String> CASE_KEYS = List.of(
            "name", "points", "hidden", "call", "data", "set", "input", "expect", "words", "bytes", "text", "output",
            "exit");

    private final Path path;
    private final String text;

    TestFileReader(Path path, String text) {
        this.path = path;
        this.text = text;
    }

    TestFile read() throws Refusal {
        TomlParseResult parsed = Toml.parse(text);
        if (parsed.hasErrors()) {
            TomlParseError first = parsed.errors().get(0);
            throw new Refusal(
                    GradingCode.NOT_TOML.with(String.valueOf(first.getMessage())),
                    TomlFields.spanOf(first.position(), path.toString(), 1));
        }
        TomlFields top = new TomlFields(parsed, new Span(path.toString(), 0, 0, 0));
        top.allowOnly(FILE_KEYS);
        Settings settings = settings(top.table("settings"));
        long maxSteps = Objects.requireNonNullElse(top.integer("max-steps"), USUAL_STEPS);
        if (maxSteps < 1) {
            throw top.wrongType("max-steps", GradingCode.A_POSITIVE_INTEGER);
        }
        List<TestCase> cases = new ArrayList<>();
        for (TomlFields fields : top.tables("case")) {
            TestCase read = testCase(fields, cases.size() + 1, settings);
            if (cases.stream().anyMatch(earlier -> earlier.name().equals(read.name()))) {
                throw fields.complaint("name", GradingCode.NAME_TAKEN.with(read.name()));
            }
            cases.add(read);
        }
        if (cases.isEmpty()) {
            throw new Refusal(GradingCode.NO_CASES.with(), top.span());
        }
        return new TestFile(path, settings, maxSteps, top.flag("convention", true), List.copyOf(cases));
    }

    private static Settings settings(TomlFields fields) throws Refusal {
        Settings settings = Settings.NONE;
        for (String key : fields.keys()) {
            Object value = fields.get(key);
            try {
                Setting setting = Setting.named(key);
                // A TOML integer has lost its radix, and an address would be read as hex.
                boolean isAddress = setting == Setting.ORIGIN
                        || setting == Setting.VECTOR
                        || setting == Setting.MEMORY_SIZE
                        || setting == Setting.ENTRY;
                if (!(value instanceof String || (value instanceof Long && !isAddress))) {
                    throw new Refusal(GradingCode.WRONG_TYPE.with(key, GradingCode.A_STRING));
                }
                settings = settings.with(setting, value.toString());
            } catch (Refusal refusal) {
                throw fields.complaint(key, refusal.reason());
            }
        }
        return settings;
    }

    private static TestCase testCase(TomlFields fields, int number, Settings settings) throws Refusal {
        fields.allowOnly(CASE_KEYS);
        double points = Objects.requireNonNullElse(fields.number("points"), 1).doubleValue();
        if (!(points >= 0 && Double.isFinite(points))) {
            throw fields.wrongType("points", GradingCode.A_NUMBER_OF_POINTS);
        }
        String data = Objects.requireNonNullElse(fields.text("data"), "");
        try {
            CaseData.check(data, settings);
        } catch (Refusal refusal) {
            throw fields.complaint("data", refusal.reason());
        }
        List<MemoryValues> memory = new ArrayList<>(memory(fields.table("words"), Integer.BYTES));
        memory.addAll(memory(fields.table("bytes"), 1));
        Long exit = fields.integer("exit");
        if (exit != null && exit != exit.intValue()) {
            throw fields.complaint("exit", GradingCode.TOO_WIDE.with(exit, Integer.SIZE));
        }
        TestCase read = new TestCase(
                Objects.requireNonNullElse(fields.text("name"), Integer.toString(number)),
                BigDecimal.valueOf(points),
                fields.flag("hidden", false),
                fields.text("call"),
                data,
                registers(fields.table("set")),
                Objects.requireNonNullElse(fields.text("input"), ""),
                registers(fields.table("expect")),
                memory,
                texts(fields.table("text")),
                fields.text("output"),
                exit == null ? null : Integer.valueOf(exit.intValue()));
        if (read.expect().isEmpty()
                && memory.isEmpty()
                && read.texts().isEmpty()
                && read.output() == null
                && exit == null) {
            throw new Refusal(GradingCode.EXPECTS_NOTHING.with(read.name()), fields.span());
        }
        return read;
    }

    private static List<RegisterValue> registers(TomlFields fields) throws Refusal {
        List<RegisterValue> values = new ArrayList<>();
        for (String key : fields.keys()) {
            int id = RegisterId.named(key.startsWith("$") ? key : "$" + key);
            if (id == Registers.NONE || id == Registers.ZERO) {
                throw fields.complaint(key, GradingCode.NO_REGISTER.with(key));
            }
            boolean isFloat = id >= RegisterId.FLOAT && id < RegisterId.CP0;
            values.add(
                    isFloat
                            ? floatValue(id, key, fields)
                            : new TestCase.IntegerValue(id, expression(fields.get(key), Integer.SIZE, key, fields)));
        }
        return values;
    }

    private static RegisterValue floatValue(int id, String key, TomlFields fields) throws Refusal {
        if (fields.get(key) instanceof Number single) {
            return new TestCase.FloatValue(id, single.doubleValue(), false);
        }
        if (fields.get(key) instanceof TomlTable table
                && table.size() == 1
                && table.get("double") instanceof Number value
                && id % 2 == 0) {
            return new TestCase.FloatValue(id, value.doubleValue(), true);
        }
        throw fields.wrongType(key, GradingCode.A_FRACTION);
    }

    private static String expression(@Nullable Object value, int bits, String key, TomlFields fields) throws Refusal {
        if (value instanceof Long number) {
            if (number < -(1L << (bits - 1)) || number >= 1L << bits) {
                throw fields.complaint(key, GradingCode.TOO_WIDE.with(number, bits));
            }
            return number.toString();
        }
        if (!(value instanceof String written)) {
            throw fields.wrongType(key, GradingCode.AN_EXPRESSION);
        }
        try {
            // Which labels there are is known only with a submission.
            Expression.parse(
                    written, name -> Optional.of(new Definition(name, Definition.Kind.DATA, 0, false, fields.span())));
        } catch (Refusal refusal) {
            throw fields.complaint(key, refusal.reason());
        }
        return written;
    }

    private static List<MemoryValues> memory(TomlFields fields, int size) throws Refusal {
        List<MemoryValues> all = new ArrayList<>();
        for (String key : fields.keys()) {
            List<String> values = new ArrayList<>();
            for (Object value : fields.get(key) instanceof TomlArray array
                    ? array.toList()
                    : Collections.singletonList(fields.get(key))) {
                values.add(expression(value, Byte.SIZE * size, key, fields));
            }
            if (values.isEmpty()) {
                throw fields.wrongType(key, GradingCode.SOME_VALUES);
            }
            all.add(new MemoryValues(expression(key, Integer.SIZE, key, fields), size, values));
        }
        return all;
    }

    private static List<MemoryText> texts(TomlFields fields) throws Refusal {
        List<MemoryText> all = new ArrayList<>();
        for (String key : fields.keys()) {
            all.add(new MemoryText(
                    expression(key, Integer.SIZE, key, fields), Objects.requireNonNull(fields.text(key))));
        }
        return all;
    }
}
