/** What the application keeps for itself: preferences, unsaved work, and the way to its open window. */
@NullMarked
package mipsmith.files.store;

import org.jspecify.annotations.NullMarked;
