package mipsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TestCommandTest {
    private static final String SUM =
            ".text ¶ sum: li $v0,0 ¶ l: blez $a1,r ¶ lw $t0,0($a0) ¶ add $v0,$v0,$t0 ¶ addi $a0,$a0,4 ¶ addi $a1,$a1,-1 ¶ j l ¶ r: jr $ra";
    private static final String THREE =
            "[[case]] ¶ name='three' ¶ call='sum' ¶ data='list: .word 4,5,6' ¶ set={a0='list',a1=3} ¶ expect={v0=15}";

    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text.replace(" ¶ ", "\n"));
    }

    private Cli test(String tests, String source, String flags) throws IOException {
        write("t.toml", tests);
        write("a.asm", source);
        return Cli.run(folder, "test @/t.toml @/a.asm" + flags);
    }

    private Cli test(String tests, String source) throws IOException {
        return test(tests, source, "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "machine=mars",
                "machine=course",
                "machine=sword",
                "machine=tongji",
                "machine=mars-compact-data",
                "machine=course endian=big",
                "machine=mars delay-slots=on branch-nops=on"
            })
    void aRightFunctionPassesOnEveryMachine(String settings) throws IOException {
        String source = SUM + " ¶ main: j main ¶ .data ¶ list: .word 99";
        assertThat(test(THREE, source, (" " + settings).replace(" ", " --set ")).out())
                .startsWith("a.asm: 1 of 1\n  pass  three (");
    }

    @Test
    void theReportGivesTheCountsAndWhatWasGiven() throws IOException {
        assertThat(test("settings={timing='pipeline'} ¶ " + THREE, SUM.replace("li $v0,0", "li $v0,1")))
                .isEqualTo(new Cli(1, """
                a.asm: 0 of 1
                  FAIL  three (21 instructions, 32 cycles)
                        $v0 should be 15, and is 16
                        given: $a0 = list, $a1 = 3, list: .word 4,5,6
                """, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            li $v0,0      | nop                         | a.asm:5 reads $v0, which nothing has set
            lw $t0        | lw $s1,0($a0); lw $t0       | sum changed $s1 and did not restore it
            r: jr $ra     | r: addi $sp,$sp,-8; jr $ra  | $sp moved by -8 bytes
            r: jr $ra     | r: nop                      | did not return with jr $ra: the program ran past
            r: jr $ra     | r: li $v0,10; syscall       | did not return with jr $ra: the program called the exit
            sum:          | Sum:                        | no function named sum
            0($a0)        | 1($a0)                      | a.asm:4: this loads 4 bytes
            li $v0,0      | frob                        | a.asm:2: 'frob' is not an instruction
            li $v0,0      | x: nop; j x                 | not ended after 10000000 steps
            li $v0,0      | x: li $v0,1; syscall; j x   | prints more than 1 MB
            li $v0,0      | li $a0,99999999; li $v0,32; syscall | sleeps for more than 10 seconds
            li $v0,0      | x: addi $sp,$sp,-4096; sw $0,($sp); j x | more than 64 MB
            li $v0,0      | .include "t.toml"           | may not include 't.toml'
            """)
    void aWrongSubmissionFailsWithItsReason(String right, String wrong, String reason) throws IOException {
        Cli run = test(THREE, SUM.replace(right, wrong.replace("; ", "\n")));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("a.asm: 0 of 1", reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            output="7\\r\\n8  \\n\\n"            |
            output="7\\n9"                     | line 2 of the output should be "9", and is "8"
            output="7"                        | should end before line 2, which is "8"
            output="7\\n8\\n9"                  | ends before line 3
            exit=3                            |
            exit=0                            | exit code should be 0, and is 3
            words={w=[7,-1], 'w+4'=0xffffffff} |
            words={w=[7,2]}                   | w[1] should be 2, and is -1
            bytes={s=["'h'",105,0], 'w+4'=-1} |
            bytes={'w+4'=254}                 | w+4[0] should be 254, and is 255
            text={s='hi'}                     |
            text={s='h'}                      | s should be "h", and is "hi"
            words={nowhere=1}                 | nowhere
            words={'4'=0}                     | no such value in memory
            expect={f2=5.0, f6={double=0.3}}  |
            expect={f2=5.001}                 | $f2 should be 5.001, and is 5.0
            expect={'$t1'='w + 4', t2=-1}     |
            """)
    void eachKindOfExpectationPassesAndFails(String expectation, String reason) throws IOException {
        String source =
                ".data ¶ w: .word 0,-1 ¶ s: .asciiz \"hi\" ¶ t: .asciiz \"\\n8\" ¶ .text ¶ add.s $f2,$f12,$f12 ¶ add.d $f6,$f14,$f16 ¶ la $t1,w+4 ¶ lw $t2,($t1)"
                        + " ¶ li $v0,5 ¶ syscall ¶ sw $v0,w ¶ move $a0,$v0 ¶ li $v0,1 ¶ syscall ¶ la $a0,t ¶ li $v0,4 ¶ syscall ¶ li $a0,3 ¶ li $v0,17 ¶ syscall";
        Cli run = test(
                "[[case]] ¶ input='7' ¶ set={f12=2.5, f14={double=0.1}, f16={double=0.2}} ¶ " + expectation, source);
        assertThat(run.out()).contains(reason == null ? "1 of 1" : reason);
        assertThat(run.exit()).isEqualTo(reason == null ? 0 : 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [[case]] ¶ expekt={v0=1}                    | 2 | no key 'expekt'
            max_steps=5 ¶ [[case]] ¶ exit=0             | 1 | no key 'max_steps'
            [[case]] ¶ exit=0 ¶ [[case]] ¶ call='f'     | 3 | expects nothing
            [[case]] ¶ expect={}                        | 1 | expects nothing
            [[case]] ¶ words={a=[]}                     | 2 | at least one value
            [[case]] ¶ expect={v9=1}                    | 2 | no register
            [[case]] ¶ expect={v0=1.5}                  | 2 | must be an integer
            [[case]] ¶ expect={v0=4294967296}           | 2 | does not fit in 32 bits
            [[case]] ¶ bytes={a=[256]}                  | 2 | does not fit in 8 bits
            [[case]] ¶ expect={v0='1 +'}                | 2 | error
            [[case]] ¶ exit=0 ¶ points=-1               | 3 | 0 or more
            [[case]] ¶ exit=0 ¶ data='a: .wrod 1'       | 3 | line 1 of the case's data
            [[case]] ¶ exit=0 ¶ data=".text\\nnop"       | 3 | only data
            [[case]] ¶ name='a' ¶ exit=0 ¶ [[case]] ¶ name='a' ¶ exit=0 | 5 | already named
            settings={machine='vax'} ¶ [[case]] ¶ exit=0 | 1 | vax
            settings={origin=0x400} ¶ [[case]] ¶ exit=0 | 1 | in quotes
            [case] ¶ exit=0                             | 1 | [[case]]
            convention=true                             | 1 | no [[case]]
            [[case]] ¶ exit=                            | 2 | not TOML
            """)
    void aMistakeInTheTestFileIsAnErrorAtItsLine(String tests, int line, String words) throws IOException {
        Cli run = test(tests, "nop");
        assertThat(List.of(run.exit(), run.out())).containsExactly(1, "");
        assertThat(run.err()).startsWith("t.toml:" + line + ":").contains(words);
    }

    @Test
    void aFailedCaseTellsWhatTheChecksFound() throws IOException {
        String source =
                ".text ¶ f: move $t1,$ra ¶ move $t0,$a0 ¶ jal g ¶ add $v0,$v0,$t0 ¶ jr $t1 ¶ g: li $t0,7 ¶ move $v0,$t0 ¶ jr $ra";
        assertThat(test("[[case]] ¶ call='f' ¶ set={a0=0} ¶ expect={v0=7}", source)
                        .out())
                .contains("a.asm:5: the call of g has overwritten $t0")
                .doesNotContain("nothing has set");
        assertThat(test("[[case]] ¶ call='f' ¶ expect={v0=7}", "f: jr $ra").out())
                .contains("never writes $v0");
    }

    @Test
    void aHiddenCaseShowsOnlyWhetherItPassed() throws IOException {
        for (String flags : List.of("", " --json", " --junit -")) {
            assertThat(test(THREE + " ¶ hidden=true", SUM.replace("li $v0,0", "li $v0,100"), flags)
                            .out())
                    .contains("three")
                    .doesNotContain("115", "list", "21");
        }
    }

    @Test
    void withoutTheConventionAFunctionMayChangeAnythingAndExit() throws IOException {
        assertThat(test("convention=false ¶ " + THREE.replace("v0=15", "s0=1"), "sum: li $s0,1 ¶ li $v0,10 ¶ syscall")
                        .exit())
                .isZero();
    }

    @Test
    void aCommentSetsOnlyTheMachineAndTheRadix() throws IOException {
        String tests = "[[case]] ¶ call='f' ¶ expect={v0=16, v1=1}";
        Cli run = test(
                tests,
                "# mipsmith: machine=course numbers=hex slt=unsigned data=t.toml ¶ f: addi $v0,$0,10 ¶ addi $t0,$0,-1 ¶ slt $v1,$t0,$0 ¶ jr $ra");
        assertThat(run.out()).contains("1 of 1", "its comment sets slt=unsigned data=t.toml");
        assertThat(test("settings={numbers='dec'} ¶ " + tests, Files.readString(folder.resolve("a.asm")))
                        .out())
                .contains("should be 16, and is 10");
    }

    @Test
    void aSubmissionReachesNoFile() throws IOException {
        String name = folder.resolve("out.txt").toString().replace('\\', '/');
        Cli run = test(
                "[[case]] ¶ expect={v0=3}",
                ".data ¶ n: .asciiz \"" + name + "\" ¶ .text ¶ la $a0,n ¶ li $a1,1 ¶ li $v0,13 ¶ syscall");
        assertThat(run.out()).contains("should be 3, and is -1", "may open no file");
        assertThat(folder.resolve("out.txt")).doesNotExist();
    }

    @Test
    void aClassOfRealHandIns() throws IOException {
        write("class/t.toml", THREE);
        write("class/.DS_Store", "");
        write(
                "class/1 folder/src/sum.asm",
                SUM.replace("li $v0,0", "zero($v0)")
                        .replace(".text", ".include \"../macros.inc\" ¶ .text ¶ .globl sum"));
        write(
                "class/1 folder/macros.inc",
                ".macro zero(%r) ¶ li %r,0 ¶ .end_macro ¶ .data ¶ .globl once ¶ once: .word 0");
        write("class/1 folder/main.asm", ".text ¶ main: jal sum");
        write("class/1 folder/__MACOSX/._main.asm", "junk");
        write("class/2 copies/sum.asm", ".include \"../1 folder/src/sum.asm\"");
        write("class/3 empty/readme.txt", "sorry");
        Files.write(
                folder.resolve("class/4 张三.asm"),
                ("# 求数组中各个元素的和，结果放在寄存器中\n" + SUM.replace(" ¶ ", "\r\n")).getBytes("GBK"));
        Files.write(folder.resolve("class/5.asm"), new byte[] {'P', 'K', 3, 4, 0, 0, 0, 0, (byte) 0x88, 0, 1});
        for (int round = 0; round < 2; round++) {
            Cli run = Cli.run(folder, "test @/class/t.toml --each @/class --csv @/class/grades.csv");
            assertThat(run.out())
                    .contains("is not a file of this submission", "has no .asm", "2 of 5 submissions passed");
            assertThat(Files.readString(folder.resolve("class/grades.csv"))).isEqualTo("""
                    \ufeffsubmission,points,of,three
                    1 folder,1,1,1
                    2 copies,0,1,0
                    3 empty,0,1,0
                    4 张三.asm,1,1,1
                    5.asm,0,1,0
                    """);
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making a link needs a privilege there")
    void aLinkLeadsToNoClassmatesWork() throws IOException {
        write("t.toml", THREE);
        write("class/a.asm", SUM);
        Files.createDirectory(folder.resolve("class/c"));
        Files.createSymbolicLink(folder.resolve("class/b.asm"), Path.of("a.asm"));
        Files.createSymbolicLink(folder.resolve("class/c/sum.asm"), Path.of("../a.asm"));
        assertThat(Cli.run(folder, "test @/t.toml --each @/class --csv -").out())
                .contains("a.asm,1", "b.asm,0", "c,0");
    }

    @Test
    void whatASubmissionWritesStaysText() throws Exception {
        String tests = "[[case]] ¶ name='=1+1,\"a\"' ¶ output='x'";
        String source = ".data ¶ s: .asciiz \"\\x1b[2J</failure>&\\\"\\x01\" ¶ .text ¶ la $a0,s ¶ li $v0,4 ¶ syscall";
        assertThat(test(tests, source).out()).contains("\\u001B[2J").doesNotContain("\u001b");
        assertThat(test(tests, source, " --json").out())
                .contains("\\u001B[2J</failure>&\\\"")
                .doesNotContain("\u001b");
        assertThat(test(tests, source, " --csv -").out()).startsWith("submission,points,of,\"'=1+1,\"\"a\"\"\"\n");
        org.w3c.dom.Document xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(
                        test(tests, source, " --junit -").out().getBytes(StandardCharsets.UTF_8)));
        assertThat(xml.getElementsByTagName("failure").item(0).getTextContent()).contains("[2J</failure>&\"");
    }

    @Test
    void aReportReplacesNoInputAndNoOtherReport() throws IOException {
        assertThat(test(THREE, SUM, " --csv @/a.asm").exit()).isEqualTo(1);
        assertThat(folder.resolve("a.asm")).content().contains("sum:");
        assertThat(test(THREE, SUM, " --json --csv -").exit()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            add,addi,jr      | li $t0,1             | false
            add,addiu,jr     | li $t0,1             | true
            add,jr,li        | li $t0,0x12345678    | true
            all,li           | move $t0,$t1         | false
            all,li           | addi $t0,$t0,100000  | false
            all,li           | add $t0,$t0,1        | false
            all,li,addi+     | addi $t0,$t0,100000  | true
            all,nop          | lw $t0,0($sp)        | true
            all,nop          | lw $t0,f             | false
            all,move         | nop                  | true
            all,nop          | beqz $t0,f           | false
            tongji31,li      | mult $t0,$t0         | false
            """)
    void isaCanLimitPseudoInstructions(String isa, String line, boolean allowed) throws IOException {
        write("a.asm", ".text ¶ f: " + line);
        assertThat(Cli.run(folder, "check @/a.asm --set isa=" + isa).exit()).isEqualTo(allowed ? 0 : 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "zh"})
    void theExamplePassesItsOwnTests(String language) {
        String stem = "src/main/resources/mipsmith/examples/" + language + "/homework";
        assertThat(Cli.run(folder, "test " + stem + ".test.toml " + stem + ".asm")
                        .out())
                .contains(": 5 of 5");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, ff", "UTF-8, e4b8", "GBK, ''"})
    void aTestFileThatIsNotUtf8IsAnErrorAtItsLine(String charset, String stray) throws IOException {
        String prints = ".data ¶ s: .asciiz \"你好\" ¶ .text ¶ la $a0,s ¶ li $v0,4 ¶ syscall";
        String tests = "[[case]]\noutput = '你好' # ";
        assertThat(test("\ufeff" + tests, prints).exit()).isZero();
        Path file = Files.write(folder.resolve("t.toml"), tests.getBytes(charset));
        Files.write(file, HexFormat.of().parseHex(stray), StandardOpenOption.APPEND);
        Cli run = Cli.run(folder, "test @/t.toml @/a.asm");
        assertThat(run.err()).startsWith("t.toml:2:").contains("must be in UTF-8");
        assertThat(run.out()).isEmpty();
        assertThat(run.exit()).isEqualTo(1);
    }
}
