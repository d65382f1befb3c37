package mipsmith.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TextField;
import javafx.scene.input.ScrollEvent;
import javax.imageio.ImageIO;
import mipsmith.ui.editing.document.SourceDocument;
import org.junit.jupiter.api.Test;

/** The four panes in the real window. */
class TimingPanesTest extends WindowRig {
    private void turnOn(String pane, String setting) {
        menu(pane);
        sees("Set " + setting + " and start");
        interact(() -> lookup((Button button) -> button.getText().contains(setting))
                .queryButton()
                .fire());
    }

    @Test
    void oneClickTurnsEachOnAndAllShowOneCycle() throws Exception {
        SourceDocument document = edit("# mipsmith: machine=mars\nlw $t0, 0($gp)\nadd $t1, $t0, $t0\nmflo $t2\n");
        assertThat(ask(() -> lookup("#pane-pipeline").tryQuery())).isEmpty();
        turnOn("pane-cache", "dcache=8x4x1");
        sees("No instruction that has finished");
        turnOn("pane-pipeline", "timing=pipeline");
        sees("Select a stall");
        assertThat(ask(() -> document.source().line(0))).endsWith("machine=mars dcache=8x4x1 timing=pipeline");

        menu("cycle-forward");
        menu("cycle-forward");
        sees("The add on line 3 waits 1 cycle for $t0, which the lw on line 2 loads.");
        sees("ID*");
        menu("cycle-forward");
        menu("cycle-forward");
        menu("pane-statistics");
        sees("1 instruction done in 5 cycles");
        menu("pane-cache");
        sees("The lw on line 2 read 10008000");
        menu("pane-datapath");
        sees("The mflo on line 4 is outside this drawing");
        assertThat(ask(() -> lookup(".cycle-number").queryAllAs(TextField.class).stream()
                        .map(TextField::getText)
                        .toList()))
                .containsExactly("5", "5", "5", "5");

        Path file = folder.resolve("datapath.png");
        picker.answers.add(file);
        interact(() -> lookup(".cycle-bar .menu-button").queryAllAs(MenuButton.class).stream()
                .filter(export -> export.getItems().size() == 2)
                .forEach(export -> export.getItems().get(1).fire()));
        until(() -> Files.exists(file));
        BufferedImage picture = ImageIO.read(file.toFile());
        // The heading of WB lies beyond the first tile.
        assertThat(picture.getRGB(picture.getWidth() - 20, 12) & 0xffffff).isEqualTo(0xcdf3f0);
    }

    @Test
    void aDifferenceOpensThePipelineAtItsMissingForward() throws Exception {
        edit("# mipsmith: machine=beihang\nori $8, $0, 1\nori $8, $0, 5\naddu $9, $8, $0\n");
        picker.answers.add(
                Files.writeString(folder.resolve("cpu.txt"), "@3000: $8 <= 1\n@3004: $8 <= 5\n@3008: $9 <= 1\n"));
        menu("debug-compare");
        sees("a forward is missing (from MEM to EX, for rs)");
        sees("The addu on line 4 gets $t0");
        menu("debug-stop");
    }

    @Test
    void theWheelZoomsTheDrawingThatItIsOverAndNotTheSource() {
        edit("# mipsmith: machine=mars\nnop\n");
        turnOn("pane-datapath", "timing=single-cycle");
        until(() -> lookup("#datapath-drawing .scroll-bar").queryAllAs(ScrollBar.class).stream()
                .anyMatch(bar -> bar.getMax() > 0));
        Callable<Double> hidden = () -> lookup("#datapath-drawing .scroll-bar").queryAllAs(ScrollBar.class).stream()
                .mapToDouble(ScrollBar::getMax)
                .sum();
        double before = ask(hidden);
        // A turn of the wheel, with Ctrl and Cmd held.
        interact(() -> lookup("#datapath-drawing Canvas")
                .query()
                .fireEvent(new ScrollEvent(
                        ScrollEvent.SCROLL,
                        0,
                        0,
                        0,
                        0,
                        false,
                        true,
                        false,
                        true,
                        false,
                        false,
                        0,
                        40,
                        0,
                        40,
                        ScrollEvent.HorizontalTextScrollUnits.NONE,
                        0,
                        ScrollEvent.VerticalTextScrollUnits.NONE,
                        0,
                        0,
                        null)));
        until(() -> Math.abs(hidden.call() - before) > 100);
        assertThat(ask(() -> workbench
                        .services()
                        .preferences()
                        .number("look.code-size", 14, 8, 40)
                        .get()))
                .isEqualTo(14);
    }
}
