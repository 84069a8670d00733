/**
 * What each kind of LCD controller can do, its instruction set, and which RAM address each cell of
 * the screen shows.
 */
@NullMarked
package dev.lcd4j.controller;

import org.jspecify.annotations.NullMarked;
