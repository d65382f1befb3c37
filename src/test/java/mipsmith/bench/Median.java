package mipsmith.bench;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The middle of some measurements. */
final class Median {
    private Median() {}

    static double of(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    /** Of the ratios turn by turn. A shared machine has slow and quick spells, and both sides of one turn fall in the same. */
    static double ofRatios(double[] over, double[] under) {
        return of(IntStream.range(0, over.length)
                .mapToDouble(turn -> over[turn] / under[turn])
                .toArray());
    }
}
