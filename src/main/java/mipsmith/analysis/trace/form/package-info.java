/** The forms of a trace, and how to read and write them. */
@NullMarked
package mipsmith.analysis.trace.form;

import org.jspecify.annotations.NullMarked;
