package mipsmith.asm.source;

import mipsmith.asm.syntax.Directive;
import org.jspecify.annotations.Nullable;

/**
 * What the lines so far mean for a line of bare values.
 *
 * @param directive that of the last statement, if it lists values
 * @param open whether that list's last line ended in a comma
 * @param section the directive that opened the current section
 * @param warned whether it is a list of bare words, which has had its warning
 * @param implied the directive that MARS assumes for values that have none
 * @param readDecimalAsHex whether a bare number was taken for a hex word, where MARS would read it as decimal
 */
public record DataListState(
        @Nullable Directive directive,
        boolean open,
        Directive section,
        boolean warned,
        Directive implied,
        boolean readDecimalAsHex) {
    // The first call of a record's generated equals is slow enough to show in a short command.
    boolean isSame(DataListState other) {
        return directive == other.directive
                && open == other.open
                && section == other.section
                && warned == other.warned
                && implied == other.implied
                && readDecimalAsHex == other.readDecimalAsHex;
    }
}
