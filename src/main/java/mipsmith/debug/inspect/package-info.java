/** What can be worked out from a machine that stands still: watches, stack frames, and what a statement is about to do. */
@NullMarked
package mipsmith.debug.inspect;

import org.jspecify.annotations.NullMarked;
