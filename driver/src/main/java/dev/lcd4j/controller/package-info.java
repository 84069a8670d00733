/** The controllers' instruction sets, and where their RAM lies on the glass. */
@NullMarked
package dev.lcd4j.controller;

import org.jspecify.annotations.NullMarked;
