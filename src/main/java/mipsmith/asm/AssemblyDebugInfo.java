package mipsmith.asm;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import mipsmith.asm.source.Silencer;
import mipsmith.asm.source.Source;
import mipsmith.diag.Edit;
import mipsmith.diag.Span;
import mipsmith.image.DataLabel;
import mipsmith.image.DebugInfo;
import mipsmith.machine.Range;
import org.jspecify.annotations.Nullable;

/** Answers a debugger's questions from an assembly. */
final class AssemblyDebugInfo implements DebugInfo {
    private final Assembly assembly;
    private @Nullable Map<Integer, String> codeLabels;
    private @Nullable Map<String, DataLabel> dataLabels;

    AssemblyDebugInfo(Assembly assembly) {
        this.assembly = assembly;
    }

    @Override
    public Range statementAt(int address) {
        return assembly.map().statementAt(address);
    }

    @Override
    public Optional<Span> spanAt(int address) {
        return assembly.map().codeAt(address).map(Placement::span);
    }

    @Override
    public List<Integer> addressesOf(Span statement) {
        return assembly.map().at(statement.file(), statement.line()).stream()
                .filter(placed -> placed.isInstruction() && placed.span().equals(statement))
                .map(placed -> placed.address() + placed.size() - 4)
                .toList();
    }

    @Override
    public boolean hasSeveralFiles() {
        return assembly.sources().size() > 1;
    }

    @Override
    public synchronized Optional<String> labelAt(int address) {
        if (codeLabels == null) {
            codeLabels = new HashMap<>();
            for (Definition definition : assembly.definitions()) {
                if (definition.kind() == Definition.Kind.CODE) {
                    codeLabels.put(definition.value(), definition.name());
                }
            }
        }
        return Optional.ofNullable(codeLabels.get(address));
    }

    @Override
    public boolean startsUnlabelledLine(int address) {
        Placement placed = assembly.map().codeAt(address).orElse(null);
        // Inside a macro there may be a label of its own.
        return placed != null
                && placed.isInstruction()
                && (int) statementAt(address).start() == address
                && !placed.hasLabel()
                && labelAt(address).isEmpty();
    }

    @Override
    public int mostDataLabels() {
        int count = 0;
        for (Definition definition : assembly.definitions()) {
            count += definition.kind() == Definition.Kind.DATA
                            || assembly.target().isUnified()
                    ? 1
                    : 0;
        }
        return count;
    }

    @Override
    public Optional<DataLabel> dataNamedAt(int address) {
        Placement placed = assembly.map().codeAt(address).orElse(null);
        DataLabel found = null;
        for (String name : placed == null ? List.<String>of() : placed.namesInOperands()) {
            DataLabel label = dataLabels().get(name);
            if (label != null && found != null) {
                return Optional.empty();
            }
            found = label == null ? found : label;
        }
        return Optional.ofNullable(found);
    }

    private synchronized Map<String, DataLabel> dataLabels() {
        if (dataLabels == null) {
            Map<Integer, DataLabel> byAddress = dataByAddress();
            dataLabels = new HashMap<>();
            Set<String> seen = new HashSet<>();
            for (Definition definition : assembly.definitions()) {
                DataLabel label =
                        definition.kind() == Definition.Kind.CONSTANT ? null : byAddress.get(definition.value());
                // Two files may each have a label of one name, and then the name alone does not say which is meant.
                if (!seen.add(definition.name())) {
                    dataLabels.remove(definition.name());
                } else if (label != null) {
                    dataLabels.put(definition.name(), label);
                }
            }
        }
        return dataLabels;
    }

    private Map<Integer, DataLabel> dataByAddress() {
        Map<Integer, DataLabel> byAddress = new HashMap<>();
        List<Variable> parts = Variable.allIn(assembly);
        DataLabel next = null;
        int size = -1;
        for (int i = parts.size() - 1; i >= 0; i--) {
            Variable part = parts.get(i);
            size = size < 0 ? part.offset() + part.size() : size;
            if (part.offset() == 0) {
                boolean follows =
                        next != null && Integer.compareUnsigned(next.address() - part.address() - size, Long.BYTES) < 0;
                next = new DataLabel(
                        part.label(),
                        part.address(),
                        size,
                        part.type().name(),
                        part.type() == Variable.Type.WORD,
                        follows ? next : null);
                byAddress.put(part.address(), next);
                size = -1;
            }
        }
        return byAddress;
    }

    @Override
    public boolean isSilenced(int address) {
        Placement placed = assembly.map().codeAt(address).orElse(null);
        return placed != null && (isSilenced(placed.span()) || isSilenced(placed.written()));
    }

    private boolean isSilenced(Span statement) {
        return Silencer.isOn(sourceOf(statement), statement.line());
    }

    private Source sourceOf(Span span) {
        return Objects.requireNonNull(assembly.sources().get(span.file()));
    }

    @Override
    public List<Edit> silence(Span statement) {
        return List.of(Silencer.addTo(sourceOf(statement), statement.line()));
    }
}
