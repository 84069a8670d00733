/** What the launcher and the Debian package run, and users do not. */
@NullMarked
package dev.lcd4j.cli.launch;

import org.jspecify.annotations.NullMarked;
