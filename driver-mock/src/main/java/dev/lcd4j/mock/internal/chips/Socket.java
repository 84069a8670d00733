package dev.lcd4j.mock.internal.chips;

import dev.lcd4j.controller.Supply;

/**
 * What a module gives one of its controllers.
 *
 * @param index 0, or 1 for a 40x4's lower half
 * @param kilohertz the oscillator
 * @param oneLineGlass whether the glass is wired as one line
 * @param supply the voltage
 * @param observer who is told what the controller makes of its input
 */
public record Socket(
    int index, int kilohertz, boolean oneLineGlass, Supply supply, Observer observer) {}
