#pragma once

#include "core/windings/winding.hpp"

namespace fluxfront {

/// The part of a machine that is solved, and the rotation after which its field repeats.
struct Symmetry {
    int sectors = 1;      ///< in the whole machine
    int sector_sign = 1;  ///< -1 where the next sector holds the opposite field
    int slots = 0;        ///< in a sector
    int poles = 0;

    /// With balanced currents, turning the rotor by `window_sixths` x 60 electrical degrees gives the field from
    /// before, moved on by `slot_shift` slots in the stator and `pole_shift` poles in the rotor, and reversed if that
    /// is odd.
    int window_sixths = 6;
    int slot_shift = 0;
    int pole_shift = -2;
};

/// The smallest sector and the shortest rotation.
Symmetry find_symmetry(const Winding& winding);

/// The same, for a rotor whose cell holds one pole or two.
Symmetry find_symmetry(const Winding& winding, int poles_per_cell);

/// The whole machine over a whole electrical period, to check the reductions against.
Symmetry no_symmetry(const Winding& winding);

/// How many periods of the cogging torque a window holds.
int cogging_periods(const Winding& winding, const Symmetry& symmetry);

/// The most positions in a window, up to `limit`, at which no low multiple of the cogging order aliases into the mean.
int alias_free_positions(const Winding& winding, const Symmetry& symmetry, int limit);

}  // namespace fluxfront
