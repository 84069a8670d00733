package dev.lcd4j.mock.internal.chips;

import dev.lcd4j.controller.Supply;

/**
 * What a module gives one of its controllers.
 *
 * @param index 0, or 1 for a 40x4's lower half
 * @param kilohertz the oscillator
 * @param oneLineScreen whether the screen is wired as one line
 * @param supply the voltage
 * @param observer who is told what the controller makes of its input
 */
public record Socket(
    int index, int kilohertz, boolean oneLineScreen, Supply supply, Observer observer) {}
