package mipsmith.ui.editing.editor;

import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.NavigationActions.SelectionPolicy;

/** On macOS, Option moves by words and Cmd to the ends. RichTextFX knows only the keys of Windows. */
final class MacTextKeys {
    private MacTextKeys() {}

    /** Acts on the key if it is one of these, and says whether it was. */
    static boolean apply(KeyEvent event, CodeArea area, TypingViewModel typing) {
        boolean command = event.isMetaDown();
        if (event.isControlDown() || command == event.isAltDown()) {
            return false;
        }
        SelectionPolicy policy = event.isShiftDown() ? SelectionPolicy.ADJUST : SelectionPolicy.CLEAR;
        switch (event.getCode()) {
            case LEFT -> {
                if (command) {
                    typing.home(event.isShiftDown());
                } else {
                    backward(area, false, policy);
                }
            }
            case RIGHT -> forward(area, command, policy);
            case UP -> area.moveTo(command ? 0 : area.getCaretPosition() - area.getCaretColumn(), policy);
            case DOWN -> {
                if (command) {
                    area.end(policy);
                } else {
                    area.paragraphEnd(policy);
                }
            }
            case BACK_SPACE -> delete(area, () -> backward(area, command, SelectionPolicy.ADJUST));
            case DELETE -> delete(area, () -> forward(area, command, SelectionPolicy.ADJUST));
            default -> {
                return false;
            }
        }
        area.requestFollowCaret();
        return true;
    }

    private static void backward(CodeArea area, boolean wholeLine, SelectionPolicy policy) {
        if (wholeLine) {
            area.paragraphStart(policy);
        } else {
            area.moveTo(pastWord(area, -1), policy);
        }
    }

    private static void forward(CodeArea area, boolean wholeLine, SelectionPolicy policy) {
        if (wholeLine) {
            area.paragraphEnd(policy);
        } else {
            area.moveTo(pastWord(area, 1), policy);
        }
    }

    /** The far end of the next word from the caret, in the direction 1 or -1. */
    private static int pastWord(CodeArea area, int direction) {
        int at = area.getCaretPosition();
        boolean inWord = false;
        while (direction < 0 ? at > 0 : at < area.getLength()) {
            int next = direction < 0 ? at - 1 : at;
            char c = area.getText(next, next + 1).charAt(0);
            boolean wordPart = Character.isLetterOrDigit(c) || c == '_' || c == '$';
            if (inWord && !wordPart) {
                break;
            }
            inWord = wordPart;
            at += direction;
        }
        return at;
    }

    /** Deletes the selection, or with none, what the move selects. */
    private static void delete(CodeArea area, Runnable move) {
        if (area.getSelection().getLength() == 0) {
            move.run();
        }
        area.replaceSelection("");
    }
}
