package org.homerounds.intake.figures;

import java.util.List;
import org.homerounds.intake.registers.CaregiverEntry;
import org.homerounds.intake.registers.VehicleEntry;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.travel.TravelMode;
import org.jspecify.annotations.Nullable;

/** Tells whose vehicle is which. A day knows only how each caregiver travels, so this goes by the registers. */
record Fleet(List<CaregiverEntry> caregivers, List<VehicleEntry> vehicles) {

    /** @param id of the register's vehicle, or else the way of travel in brackets */
    record Unit(String id, @Nullable String name) {}

    Unit of(Caregiver caregiver) {
        TravelMode mode = caregiver.vehicle().mode();
        return caregivers.stream()
                .filter(entry -> entry.id().equals(caregiver.id()))
                .flatMap(entry -> vehicles.stream()
                        .filter(vehicle -> vehicle.id().equals(entry.vehicle()) && vehicle.mode() == mode))
                .map(vehicle -> new Unit(vehicle.id(), vehicle.name()))
                .findFirst()
                .orElse(new Unit("(" + mode + ")", null));
    }
}
