/**
 * Pages that show one after another, notices, and menus. Start at {@link dev.lcd4j.pages.Pages}.
 */
@NullMarked
package dev.lcd4j.pages;

import org.jspecify.annotations.NullMarked;
