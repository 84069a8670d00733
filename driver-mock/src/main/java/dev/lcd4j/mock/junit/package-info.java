/** The JUnit extension. Nothing else in the mock needs JUnit. */
@NullMarked
package dev.lcd4j.mock.junit;

import org.jspecify.annotations.NullMarked;
