/** What keys and PWM need from the computer. The kernel provides it, and so does the mock. */
@NullMarked
package dev.lcd4j.internal.board;

import org.jspecify.annotations.NullMarked;
