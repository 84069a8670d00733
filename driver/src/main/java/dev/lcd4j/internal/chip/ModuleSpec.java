package dev.lcd4j.internal.chip;

import dev.lcd4j.controller.AddressMap;
import dev.lcd4j.controller.Supply;
import dev.lcd4j.font.Rom;

/** What a controller must know of the module that it sits on. */
public record ModuleSpec(AddressMap map, Rom rom, Supply supply) {}
