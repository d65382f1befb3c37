/** The standard streams of a command, and how messages and progress appear on them. */
@NullMarked
package mipsmith.cli.console;

import org.jspecify.annotations.NullMarked;
