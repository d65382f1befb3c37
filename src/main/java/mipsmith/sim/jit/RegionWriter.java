package mipsmith.sim.jit;

import static mipsmith.sim.jit.Bytecode.CPU;
import static mipsmith.sim.jit.Bytecode.REGION;
import static org.objectweb.asm.Opcodes.*;

import java.lang.invoke.MethodHandles;
import java.util.List;
import mipsmith.sim.memory.Memory;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Makes a hidden class of a plan: one method, which holds the guest registers in locals from entry to exit. */
final class RegionWriter {
    /** HotSpot never compiles a longer method. */
    private static final int LONGEST_METHOD = 7990;

    private static final int PLANNED_BYTES = 6500;
    private static final String CONSTRUCTOR = Type.getMethodDescriptor(Type.VOID_TYPE, Type.getType(RegionPlan.class));
    private static final List<String> ARRAYS = List.of(Bytecode.RAM, Bytecode.STACK, Bytecode.CALLS);

    private final RegionPlan plan;
    private final ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);

    private RegionWriter(RegionPlan plan) {
        this.plan = plan;
        type.visit(V17, ACC_FINAL | ACC_SUPER, Bytecode.CLASS, null, REGION, null);
    }

    /** Null where there is nothing to translate at the root. */
    static @Nullable Region translate(RegionPlan.Context context, int root) {
        for (int bytes = PLANNED_BYTES; ; bytes = bytes * 3 / 4) {
            RegionPlan plan = new RegionPlan(context, root, bytes);
            if (!plan.members.contains(root)) {
                return null;
            }
            RegionWriter writer = new RegionWriter(plan);
            if (writer.writeRun() <= LONGEST_METHOD) {
                return writer.define();
            }
        }
    }

    /** Gives the method's length. */
    private int writeRun() {
        Bytecode out = new Bytecode(type.visitMethod(0, "run", "([II)I", null, null));
        Label prologue = new Label();
        Label stubsStart = new Label();
        Label exitCaught = new Label();
        Label end = new Label();
        out.code.visitTryCatchBlock(stubsStart, exitCaught, exitCaught, Type.getInternalName(Region.Exit.class));
        // Which registers to load is known only at the end, so the prologue stands there.
        out.jump(GOTO, prologue);
        BlockWriter flow = new BlockWriter(out, plan);
        flow.writeBlocks();
        out.mark(stubsStart);
        out.op(NOP);
        flow.writeRareCases();
        out.mark(exitCaught);
        out.op(POP);
        field(out, "pc", Bytecode.PC);
        out.code.visitVarInsn(ALOAD, 0);
        out.code.visitFieldInsn(GETFIELD, REGION, "leftAtExit", "I");
        out.store(Bytecode.BUDGET);
        writeEpilogue(out);
        out.mark(prologue);
        writePrologue(out);
        flow.dispatch(plan.entries);
        out.mark(end);
        out.code.visitMaxs(0, 0);
        return end.getOffset();
    }

    private static void field(Bytecode out, String name, int local) {
        out.cpu();
        out.code.visitFieldInsn(GETFIELD, CPU, name, "I");
        out.store(local);
    }

    private static void writePrologue(Bytecode out) {
        for (int register = out.used.nextSetBit(0); register >= 0; register = out.used.nextSetBit(register + 1)) {
            out.code.visitVarInsn(ALOAD, Bytecode.REGISTERS);
            out.push(register);
            out.op(IALOAD);
            out.store(Bytecode.local(register));
        }
        field(out, "pc", Bytecode.PC);
        field(out, "callDepth", Bytecode.DEPTH);
        for (String bound : List.of("guardStart", "guardEnd")) {
            out.code.visitVarInsn(ALOAD, 0);
            out.code.visitMethodInsn(INVOKEVIRTUAL, REGION, bound, "()I", false);
            out.store(bound.equals("guardStart") ? Bytecode.GUARD_START : Bytecode.GUARD_END);
        }
    }

    private static void writeEpilogue(Bytecode out) {
        out.mark(out.epilogue);
        for (int register = out.written.nextSetBit(0); register >= 0; register = out.written.nextSetBit(register + 1)) {
            out.code.visitVarInsn(ALOAD, Bytecode.REGISTERS);
            out.push(register);
            out.load(Bytecode.local(register));
            out.op(IASTORE);
        }
        for (int local : new int[] {Bytecode.PC, Bytecode.DEPTH}) {
            out.cpu();
            out.load(local);
            out.code.visitFieldInsn(PUTFIELD, CPU, local == Bytecode.PC ? "pc" : "callDepth", "I");
        }
        out.load(Bytecode.BUDGET);
        out.op(IRETURN);
    }

    /** The arrays are static finals, so that the JVM knows their lengths and needs no register for them. */
    private void writeInitialisers() {
        MethodVisitor constructor = type.visitMethod(0, "<init>", CONSTRUCTOR, null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitVarInsn(ALOAD, 1);
        constructor.visitMethodInsn(INVOKESPECIAL, REGION, "<init>", CONSTRUCTOR, false);
        constructor.visitInsn(RETURN);
        constructor.visitMaxs(0, 0);
        Bytecode out = new Bytecode(type.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null));
        for (String name : ARRAYS) {
            type.visitField(ACC_STATIC | ACC_FINAL, name, "[I", null, null);
            out.call(MethodHandles.class, "lookup", "()Ljava/lang/invoke/MethodHandles$Lookup;");
            out.push(ARRAYS.indexOf(name));
            out.call(RegionWriter.class, "classArray", "(Ljava/lang/invoke/MethodHandles$Lookup;I)[I");
            out.code.visitFieldInsn(PUTSTATIC, Bytecode.CLASS, name, "[I");
        }
        out.op(RETURN);
        out.code.visitMaxs(0, 0);
    }

    static int[] classArray(MethodHandles.Lookup lookup, int index) throws IllegalAccessException {
        return MethodHandles.classDataAt(lookup, "_", int[].class, index);
    }

    private Region define() {
        writeInitialisers();
        Memory memory = plan.context.bus().memory;
        List<int[]> arrays = List.of(memory.ram.words(), memory.stack.words(), plan.context.cpu().calls);
        try {
            return MethodHandles.lookup()
                    .defineHiddenClassWithClassData(type.toByteArray(), arrays, true)
                    .lookupClass()
                    .asSubclass(Region.class)
                    .getDeclaredConstructor(RegionPlan.class)
                    .newInstance(plan);
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError(Bytecode.CLASS, impossible);
        }
    }
}
