/** What the debugger's panes are put together from. */
@NullMarked
package mipsmith.ui.panes;

import org.jspecify.annotations.NullMarked;
