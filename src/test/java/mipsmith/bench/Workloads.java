package mipsmith.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The programs that are timed. Each reads a count of rounds and prints one number. */
public final class Workloads {
    public static final List<String> CORE = List.of("sieve", "calls", "crc", "sort");
    static final List<String> OTHERS = List.of("table", "float", "flat");

    private Workloads() {}

    public static String source(String name) throws IOException {
        if (name.equals("flat")) {
            return flat(400, 150);
        }
        try (InputStream text = Workloads.class.getResourceAsStream(name + ".asm")) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Many functions of about 32 instructions, each called as often as any other. */
    static String flat(int functions, int passes) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder(
                ".data\ncells: .space 256\n.text\nmain: li $v0, 5\nsyscall\nmove $s0, $v0\nla $s1, cells\n");
        for (int register = 0; register < 6; register++) {
            text.append("li $t")
                    .append(register)
                    .append(", ")
                    .append(random.nextInt(30_000))
                    .append('\n');
        }
        text.append("round: li $s2, ").append(passes).append("\npass:\n");
        for (int function = 0; function < functions; function++) {
            text.append("jal f").append(function).append('\n');
        }
        text.append("addiu $s2, $s2, -1\nbgtz $s2, pass\naddiu $s0, $s0, -1\nbgtz $s0, round\n");
        text.append("move $a0, $t0\nli $v0, 1\nsyscall\nli $v0, 10\nsyscall\n");
        for (int function = 0; function < functions; function++) {
            text.append("f").append(function).append(":\n");
            for (int line = 0; line < 30; line++) {
                String form = List.of(
                                "addu $t%d, $t%d, $t%d",
                                "xor $t%d, $t%d, $t%d",
                                "addiu $t%d, $t%d, 1%d",
                                "srl $t%d, $t%d, %d",
                                "lw $t%d, %d%d0($s1)",
                                "sw $t%d, %d%d0($s1)")
                        .get(random.nextInt(6));
                boolean memory = form.contains("(");
                text.append(form.formatted(
                                        random.nextInt(6),
                                        random.nextInt(memory ? 1 : 6),
                                        memory ? 2 * random.nextInt(5) : random.nextInt(6))
                                .replace(", 0", ", 1"))
                        .append('\n');
                text.append(line == 20 ? "bltz $s2, e" + function + "\n" : "");
            }
            text.append("e").append(function).append(": jr $ra\n");
        }
        return text.toString();
    }

    /** The same program with no two lines alike, so that none can share another's parse. */
    static String withDistinctLines(String source) {
        List<String> lines = source.lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(line -> lines.get(line) + " # " + line + "\n")
                .collect(Collectors.joining());
    }

    /** For GNU as and Linux: the rounds are built in, and the low byte of the result is the exit code. */
    static String forLinux(String source, int rounds) {
        return source.replaceFirst("main:\\s+li\\s+\\$v0, 5\\s+syscall", ".globl __start\n__start: li \\$v0, " + rounds)
                .replaceFirst("li\\s+\\$v0, 1\\s+syscall", "li \\$v0, 4001\nsyscall");
    }
}
