#pragma once

#include "models/topologies/drawing/drawn_cell.hpp"

// A user's stator and rotor, as they are understood from their drawings.
namespace fluxfront {

enum class RotorKind { buried_magnets, surface_magnets, barriers, field_coils, cage };

struct DrawnRotor {
    DrawnCell cell;
    RotorKind kind = RotorKind::barriers;
    int poles = 0;  ///< of a cage, a guess
    int cells = 0;  ///< half as many where alternate poles differ; of a cage, its bars
    bool centred_on_q = false;
    std::vector<double> other_grades;     ///< their remanence over that of the first
    std::optional<DrawnCell> other_half;  ///< mirrored onto `cell`, where a pole is not its own mirror image

    /// m2, in the whole rotor.
    double area_of(Filling filling) const {
        return cells * (cell.area_of(filling) + (other_half ? *other_half : cell).area_of(filling));
    }
    bool holds(Filling filling) const { return area_of(filling) > 0; }
};

/// The coils of a FEMM model.
struct DrawnWinding {
    int layers = 1;
    int coil_pitch = 0;
    int turns_per_coil = 1;
};

struct DrawnStator {
    DrawnCell cell;  ///< of steel and air alone, with its slot on +x
    int slots = 0;
    double sheet_axis = 0;  ///< the angle on the sheet of one mirror line, a slot's or a tooth's
    int slot_face = 0;
    double winding_top = 0;  ///< m: the x at which the winding begins
};

/// What a FEMM file says beyond the outlines.
struct DrawnMaterials {
    std::optional<double> stack_length;  ///< m
    std::optional<FemmMaterial> stator_steel;
    std::optional<FemmMaterial> rotor_steel;
    std::optional<FemmMaterial> magnet;
    std::optional<DrawnWinding> winding;
    std::optional<int> field_turns;
};

struct Lamination {
    std::optional<DrawnStator> stator;
    std::optional<DrawnRotor> rotor;
    DrawnMaterials materials;
    std::vector<std::string> guesses;
    int poles = 0;  ///< of the rotor; without one, as given or as the stator suggests

    bool outer_rotor() const { return rotor ? rotor->cell.outer() : stator && !stator->cell.outer(); }
};

/// From the keys `drawing` and `poles`. Throws InputError, which may be a DrawingError.
Lamination read_lamination(const GivenKeys& given);

// Its steps, which add to the guesses.

DrawnStator recognize_stator(const SheetPart& part, std::vector<std::string>& guesses);
DrawnRotor recognize_rotor(const SheetPart& part, const DrawingHints& hints, const std::optional<DrawnStator>& stator,
                           std::vector<std::string>& guesses);
std::optional<DrawnWinding> winding_of_labels(const SheetPart& part, const DrawnStator& stator, int poles,
                                              std::vector<std::string>& guesses);

/// Of the slot's wall, from the gap to the mirror line.
std::vector<Edge> slot_wall(const DrawnStator& stator);

/// m: half of the slot's width at this x.
double slot_half_width(const DrawnStator& stator, double x);

/// m: the x of the slot's bottom.
double slot_bottom(const DrawnStator& stator);

/// m: halfway down the winding.
double tooth_width_of(const DrawnStator& stator);

/// The usual count for this yoke and these teeth, which carry about the same flux density.
int likely_poles(const DrawnStator& stator);

}  // namespace fluxfront
