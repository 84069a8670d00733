/** The mock that an option file asks for. */
@NullMarked
package dev.lcd4j.mock.internal.config;

import org.jspecify.annotations.NullMarked;
