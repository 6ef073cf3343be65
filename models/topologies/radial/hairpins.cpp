#include "models/topologies/radial/hairpins.hpp"

#include <algorithm>
#include <map>

#include <fmt/ranges.h>

#include "core/geometry/slivers.hpp"

namespace fluxfront {
namespace {

constexpr double thinnest_conductor = 0.3e-3;  // m

/// From the slot's wall or bottom to the enamel.
double hairpin_margin(const Parameters& machine) {
    return machine.real("slot.liner_thickness") + machine.real("slot.clearance");
}

std::string one_of(const std::vector<int>& counts) {
    return counts.size() == 1
               ? std::to_string(counts.front())
               : fmt::format("{} or {}", fmt::join(counts.begin(), counts.end() - 1, ", "), counts.back());
}

std::string balanced_combinations(const Winding& winding) {
    constexpr int most_conductors = 12;
    std::map<int, std::vector<int>> by_most_paths;
    for (int conductors = 2; conductors <= most_conductors; ++conductors) {
        if (const int most = max_hairpin_paths(winding, conductors); most > 0) {
            by_most_paths[most].push_back(conductors);
        }
    }
    std::vector<std::string> combinations;
    for (const auto& [most, conductors] : by_most_paths) {
        std::vector<int> paths;
        for (int count = 1; count <= most; ++count) {
            if (most % count == 0) {
                paths.push_back(count);
            }
        }
        combinations.push_back(fmt::format("{} conductors with {} paths", one_of(conductors), one_of(paths)));
    }
    return fmt::format("with {} slots and {} poles, use {}", winding.slots, winding.poles,
                       fmt::join(combinations, "; or "));
}

}  // namespace

bool has_hairpins(const Parameters& machine) {
    return machine.has("winding.conductors_per_slot");
}

double hairpin_slot_width(const Parameters& machine) {
    return machine.real("winding.conductor_width") +
           2 * (machine.real("winding.enamel_thickness") + hairpin_margin(machine));
}

Hairpins::Hairpins(const Parameters& machine, double shoulder, double slot_bottom)
    : count(machine.integer("winding.conductors_per_slot")),
      width(machine.real("winding.conductor_width")),
      enamel(machine.real("winding.enamel_thickness")),
      clearance(machine.real("slot.clearance")),
      slot_width(hairpin_slot_width(machine)),
      bottom(slot_bottom),
      inwards(slot_bottom > shoulder ? 1 : -1),
      room(std::abs(slot_bottom - shoulder) - machine.real("slot.wedge_depth") - 2 * hairpin_margin(machine)),
      height(machine.optional_real("winding.conductor_height")
                 .value_or(std::max(thinnest_conductor, room / count - 2 * enamel))),
      corner_radius(std::min(machine.real("winding.corner_radius"), 0.45 * std::min(width, height))),
      top(slot_bottom - inwards * (hairpin_margin(machine) + count * pitch())),
      end_clearance(machine.real("winding.end_clearance")),
      weld_length(machine.real("winding.weld_length")) {}

SlotBars Hairpins::bars() const {
    const double scale = std::sqrt(area() / (width * height));
    return {count, scale * width, scale * height, slot_width, top, bottom};
}

HairpinLeg Hairpins::leg() const {
    const double middle = top + inwards * count * pitch() / 2;
    return {width + 2 * enamel, pitch(), end_clearance, weld_length, middle - (count - 1) * pitch() / 2, middle};
}

Outline Hairpins::half_outline(int conductor) const {
    const double near = top + inwards * (conductor + 0.5) * pitch() - height / 2;
    const double far = near + height;
    const double side = width / 2;
    if (corner_radius < least_merged) {
        return box_between({near, 0}, {far, side});
    }
    return {{{far, 0}},
            {{far, side - corner_radius}, pi / 2},
            {{far - corner_radius, side}},
            {{near + corner_radius, side}, pi / 2},
            {{near, side - corner_radius}},
            {{near, 0}}};
}

bool Hairpins::check_fit(int slots, Defects& defects) const {
    constexpr double most_crowding = 0.9;
    const bool fit = defects.require(
        (room + same_point_distance) / (count * pitch()) - 1, "the conductors do not fit into the slot's depth",
        "use fewer or lower conductors, or make stator.yoke_depth smaller",
        {"winding.conductor_height", "winding.conductors_per_slot", "stator.yoke_depth", "slot.wedge_depth"});
    return fit && defects.require(most_crowding - leg().crowding(slots), "the hairpins' ends cannot pass each other",
                                  "make winding.conductor_width or winding.end_clearance smaller",
                                  {"winding.conductor_width", "winding.end_clearance", "slots"});
}

void check_hairpin_winding(const Parameters& machine, const Winding& winding, Defects& defects) {
    std::vector<std::string> keys = {"slots", "poles", "winding.layers", "winding.coil_pitch", "winding.type"};
    if (winding.coil_pitch == 1) {
        defects.refuse("hairpins make no tooth coils", "use more slots for each pole, or round wire", keys);
        return;
    }
    const int most = max_hairpin_paths(winding, machine.integer("winding.conductors_per_slot"));
    keys.insert(keys.begin(), "winding.conductors_per_slot");
    if (most == 0) {
        defects.refuse("two coil sides in a slot need an even number of conductors", balanced_combinations(winding),
                       keys);
    } else if (most % machine.integer("winding.parallel_paths") != 0) {
        keys.insert(keys.begin(), "winding.parallel_paths");
        defects.refuse("the hairpins cannot be shared among that many parallel paths with equal EMFs and impedances",
                       balanced_combinations(winding), keys);
    }
}

}  // namespace fluxfront
