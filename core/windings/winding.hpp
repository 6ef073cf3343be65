#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace fluxfront {

struct WindingChoice {
    int slots = 0;
    int poles = 0;
    int layers = 1;
    /// In slots. 0 takes the short_pitch, or one slot more where that raises the winding factor by over 5 %, which is
    /// worth the longer end windings.
    int coil_pitch = 0;
};

struct CoilSide {
    int phase = 0;  ///< 0, 1, 2 for A, B, C
    int sign = 1;   ///< +1 carries positive phase current along +z

    bool operator==(const CoilSide&) const = default;
};

/// A balanced three-phase winding. Slot k is centred at (k + 1/2) 2 pi / slots, anticlockwise, and the axis of
/// phase B lies 120 electrical degrees anticlockwise of A's.
struct Winding {
    int slots = 0;
    int poles = 0;
    int layers = 1;
    int coil_pitch = 1;
    /// [slot][layer]; with one layer both entries are equal. Of two layers, a coil goes out in layer 0 of slot k and
    /// returns in layer 1 of slot k + coil_pitch. So with tooth coils layer 0 is the slot's anticlockwise half.
    std::vector<std::array<CoilSide, 2>> sides;

    int coils_per_phase() const { return slots * layers / 6; }

    bool operator==(const Winding&) const = default;
};

/// Why a winding cannot be built, for a message.
struct WindingDefect {
    std::string problem;
    std::string remedy;
};

std::optional<WindingDefect> check_winding(const WindingChoice& choice);

/// Requires that check_winding finds no defect.
Winding make_winding(const WindingChoice& choice);

/// Magnitude of the winding factor for the field with `pole_pairs` pole pairs (poles / 2 is the working one).
double winding_factor(const Winding& winding, int pole_pairs);

/// The most parallel paths with equal EMFs; any divisor of it can be wound too.
int max_parallel_paths(const Winding& winding);

/// The same for hairpins, with this many conductors in a slot; 0 if they cannot be wound. Pins are connected one by
/// one, and each path must have as many of each EMF as the others, and as many conductors at each depth of the slot.
int max_hairpin_paths(const Winding& winding, int conductors);

}  // namespace fluxfront
