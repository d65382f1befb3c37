package mipsmith.debug;

import java.util.List;
import mipsmith.debug.inspect.Expression;
import org.jspecify.annotations.Nullable;

/**
 * Where a run stops. Its id is its owner's, and keeps its count of hits when it is given again.
 *
 * @param condition counts as a hit only where this is not zero
 * @param fromHit the first hit that stops, counting from 1
 */
public record Breakpoint(
        int id, List<Integer> addresses, @Nullable Expression condition, long fromHit) {}
