#pragma once

#include <optional>

#include "core/losses/bar_losses.hpp"
#include "core/parameters/parameters.hpp"
#include "core/windings/end_winding.hpp"
#include "models/machine/defects.hpp"

namespace fluxfront {

bool has_hairpins(const Parameters& machine);

/// m, between the slot's walls.
double hairpin_slot_width(const Parameters& machine);

/// The rectangular conductors of a slot on +x [m]. They touch each other, and rest on the liner at its bottom.
struct Hairpins {
    /// `shoulder` and `bottom` are the slot's, along x.
    Hairpins(const Parameters& machine, double shoulder, double bottom);

    double pitch() const { return height + 2 * enamel; }
    /// m2, of one bare conductor.
    double area() const { return width * height - (4 - pi) * square(corner_radius); }

    /// Sharp-cornered conductors of the same area, which share the span from `top` to the slot's bottom.
    SlotBars bars() const;
    HairpinLeg leg() const;
    /// The half on +y of a conductor, counted from the gap.
    Outline half_outline(int conductor) const;

    bool check_fit(int slots, Defects& defects) const;

    int count = 0;
    double width = 0;  ///< bare
    double enamel = 0;
    double clearance = 0;  ///< to the liner
    double slot_width = 0;
    double bottom = 0;
    double inwards = 1;  ///< the sign of x from the gap to the bottom
    double room = 0;     ///< the depth that the enamelled conductors may take
    double height = 0;   ///< bare
    double corner_radius = 0;
    double top = 0;  ///< the x at which the enamel nearest the gap begins
    double end_clearance = 0;
    double weld_length = 0;
};

/// Refuses a winding that hairpins cannot make, and parallel paths that cannot be balanced.
void check_hairpin_winding(const Parameters& machine, const Winding& winding, Defects& defects);

}  // namespace fluxfront
