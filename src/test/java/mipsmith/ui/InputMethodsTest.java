package mipsmith.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Typing through a real input method is in {@code .ci/check-input-method}. */
class InputMethodsTest {
    @ParameterizedTest
    @CsvSource({
        "Linux, @im=fcitx, true",
        "Linux, @im=ibus, true",
        "Linux, @im=none, false",
        "Linux, '', false",
        "Mac OS X, @im=ibus, false"
    })
    void awtStartsOnlyForAnInputMethodOfX(String system, String modifiers, boolean wanted) {
        assertEquals(wanted, InputMethods.wanted(system, Map.of("XMODIFIERS", modifiers)));
    }

    @Test
    void aDesktopWithoutOneIsSpared() {
        assertFalse(InputMethods.wanted("Linux", Map.of()));
    }
}
