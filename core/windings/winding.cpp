#include "core/windings/winding.hpp"

#include <algorithm>
#include <complex>
#include <map>
#include <numeric>

#include <fmt/format.h>

#include "core/constants.hpp"
#include "core/windings/default_pitch.hpp"

namespace fluxfront {
namespace {

/// The six 60-degree belts of the star of slots, anticlockwise: A+ C- B+ A- C+ B-.
constexpr std::array<CoilSide, 6> phase_belts = {{{0, 1}, {2, -1}, {1, 1}, {0, -1}, {2, 1}, {1, -1}}};

/// The electrical angle of a slot, in sixths of 2 pi / slots: in this unit the star and its belts are whole numbers.
int star_angle(int slot, int slots, int poles) {
    return static_cast<int>(6 * (static_cast<long>(slot) * (poles / 2) % slots));
}

/// The slots that hold a coil's first side. With one layer, starts and returns must alternate along every chain k, k +
/// pitch, ...: blocks as long as the pitch's largest power of two do that. Empty where nothing does.
std::vector<int> coil_starts(int slots, int layers, int pitch) {
    const int block = pitch & -pitch;
    std::vector<int> starts;
    if (layers == 1 && slots % (2 * block) != 0) {
        return starts;
    }
    for (int slot = 0; slot < slots; ++slot) {
        if (layers == 2 || slot / block % 2 == 0) {
            starts.push_back(slot);
        }
    }
    return starts;
}

/// Gives each coil to the belt that its first side lies in, with the belts turned back by `belt_offset`.
Winding wind(const WindingChoice& choice, int belt_offset) {
    Winding winding{choice.slots, choice.poles, choice.layers, choice.coil_pitch, {}};
    winding.sides.resize(choice.slots);
    for (const int start : coil_starts(choice.slots, choice.layers, choice.coil_pitch)) {
        const int belt = (star_angle(start, choice.slots, choice.poles) + belt_offset) / choice.slots % 6;
        const CoilSide out = phase_belts[belt];
        const CoilSide back{out.phase, -out.sign};
        const int end = (start + choice.coil_pitch) % choice.slots;
        winding.sides[start][0] = out;
        winding.sides[end][1] = back;
        if (choice.layers == 1) {
            winding.sides[start][1] = out;
            winding.sides[end][0] = back;
        }
    }
    return winding;
}

/// How many coils of a phase have each EMF angle, turned back onto phase A's axis.
std::map<int, int> coil_phasors(const Winding& winding, int phase) {
    const int turn = 6 * winding.slots;
    std::map<int, int> counts;
    for (const int start : coil_starts(winding.slots, winding.layers, winding.coil_pitch)) {
        const CoilSide side = winding.sides[start][0];
        if (side.phase == phase) {
            const int angle = star_angle(start, winding.slots, winding.poles) + (side.sign < 0 ? turn / 2 : 0);
            ++counts[(angle + turn - phase * turn / 3) % turn];
        }
    }
    return counts;
}

bool can_be_wound(const WindingChoice& choice) {
    if (static_cast<long>(choice.coil_pitch) * (choice.poles / 2) % choice.slots == 0) {
        return false;  // both sides of a coil see the same EMF
    }
    const Winding winding = wind(choice, 0);
    const auto phase_a = coil_phasors(winding, 0);
    return !phase_a.empty() && phase_a == coil_phasors(winding, 1) && phase_a == coil_phasors(winding, 2);
}

WindingChoice pitched_at(WindingChoice choice, int pitch) {
    choice.coil_pitch = pitch;
    return choice;
}

double working_factor(const WindingChoice& choice) {
    return winding_factor(make_winding(choice), choice.poles / 2);
}

WindingChoice with_pitch(const WindingChoice& choice) {
    constexpr double worthwhile_gain = 1.05;
    if (choice.coil_pitch != 0) {
        return choice;
    }
    const WindingChoice shorter = pitched_at(choice, short_pitch(choice));
    const WindingChoice longer = pitched_at(choice, shorter.coil_pitch + 1);
    const bool has_choice = shorter.coil_pitch * choice.poles < choice.slots && 2 * longer.coil_pitch <= choice.slots &&
                            can_be_wound(shorter) && can_be_wound(longer);
    return has_choice && working_factor(longer) > worthwhile_gain * working_factor(shorter) ? longer : shorter;
}

bool has_balanced_star(int slots, int poles) {
    return slots % (3 * std::gcd(slots, poles / 2)) == 0;
}

std::string nearest_balanced_slots(const WindingChoice& choice) {
    const auto fits = [&](int slots) {
        return has_balanced_star(slots, choice.poles) && slots * choice.layers % 6 == 0;
    };
    int below = choice.slots - 1;
    while (below >= 3 && !fits(below)) {
        --below;
    }
    int above = choice.slots + 1;
    while (!fits(above)) {
        ++above;
    }
    return below >= 3 ? fmt::format("{} or {}", below, above) : std::to_string(above);
}

std::optional<WindingDefect> check_counts(const WindingChoice& choice) {
    constexpr int largest_count = 3000;
    if (choice.slots < 3 || choice.slots > largest_count) {
        return WindingDefect{fmt::format("a three-phase winding cannot have {} slots", choice.slots),
                             fmt::format("use a multiple of 3, from 3 to {}", largest_count)};
    }
    if (choice.poles < 2 || choice.poles % 2 != 0 || choice.poles > largest_count) {
        return WindingDefect{fmt::format("a machine cannot have {} poles", choice.poles),
                             fmt::format("give the number of poles, not of pairs: even, from 2 to {}", largest_count)};
    }
    if (choice.layers != 1 && choice.layers != 2) {
        return WindingDefect{fmt::format("a winding cannot have {} layers", choice.layers), "use 1 or 2 layers"};
    }
    if (choice.coil_pitch < 0 || choice.coil_pitch > choice.slots / 2) {
        return WindingDefect{fmt::format("a coil cannot span {} of {} slots", choice.coil_pitch, choice.slots),
                             fmt::format("use a coil pitch from 1 to {}, or leave it out", choice.slots / 2)};
    }
    return std::nullopt;
}

}  // namespace

int short_pitch(WindingChoice choice) {
    const int pitch = choice.coil_pitch = std::max(1, choice.slots / choice.poles);
    return choice.layers == 1 && !can_be_wound(choice) && can_be_wound(pitched_at(choice, pitch + 1)) ? pitch + 1
                                                                                                      : pitch;
}

std::optional<std::string> longer_pitch_note(const WindingChoice& choice) {
    const WindingChoice usual = with_pitch(choice);
    const WindingChoice shorter = pitched_at(choice, short_pitch(choice));
    if (choice.coil_pitch != 0 || usual.coil_pitch == shorter.coil_pitch) {
        return std::nullopt;
    }
    return fmt::format(
        "with {} slots and {} poles the default coil pitch is {}, for a winding factor of {:.3f}; "
        "model revision 1 took {}, for {:.3f}",
        choice.slots, choice.poles, usual.coil_pitch, working_factor(usual), shorter.coil_pitch,
        working_factor(shorter));
}

std::optional<WindingDefect> check_winding(const WindingChoice& choice) {
    if (auto defect = check_counts(choice)) {
        return defect;
    }
    if (!has_balanced_star(choice.slots, choice.poles)) {
        return WindingDefect{
            fmt::format("{} slots with {} poles give an unbalanced three-phase winding", choice.slots, choice.poles),
            fmt::format("slots / gcd(slots, pole pairs) must be a multiple of 3: try {} slots",
                        nearest_balanced_slots(choice))};
    }
    if (choice.layers == 1 && choice.slots % 2 != 0) {
        return WindingDefect{fmt::format("one layer needs an even number of slots, not {}", choice.slots),
                             fmt::format("use 2 layers, or {} slots", nearest_balanced_slots(choice))};
    }
    const WindingChoice pitched = with_pitch(choice);
    if (can_be_wound(pitched)) {
        return std::nullopt;
    }
    const WindingChoice usual = with_pitch({choice.slots, choice.poles, choice.layers, 0});
    return WindingDefect{
        fmt::format("{} slots with {} poles cannot be wound in {} with a coil pitch of {}", choice.slots, choice.poles,
                    choice.layers == 1 ? "one layer" : "two layers", pitched.coil_pitch),
        can_be_wound(usual) ? fmt::format("use a coil pitch of {}", usual.coil_pitch) : "use 2 layers"};
}

Winding make_winding(const WindingChoice& choice) {
    const WindingChoice pitched = with_pitch(choice);
    Winding best = wind(pitched, 0);
    // Only one layer with an even pitch leaves the star's spokes unevenly spaced, so that the belts' place matters.
    if (pitched.layers == 1 && pitched.coil_pitch % 2 == 0) {
        const int pole_pairs = pitched.poles / 2;
        const int spoke_spacing = 6 * std::gcd(pitched.slots, pole_pairs);
        for (int offset = spoke_spacing / 2; offset < pitched.slots; offset += spoke_spacing / 2) {
            Winding turned = wind(pitched, offset);
            if (winding_factor(turned, pole_pairs) > winding_factor(best, pole_pairs) + 1e-9) {
                best = std::move(turned);
            }
        }
    }
    return best;
}

double winding_factor(const Winding& winding, int pole_pairs) {
    std::complex<double> sum = 0;
    int count = 0;
    for (int slot = 0; slot < winding.slots; ++slot) {
        for (const CoilSide& side : winding.sides[slot]) {
            if (side.phase == 0) {
                sum += static_cast<double>(side.sign) * std::polar(1.0, 2 * pi * slot * pole_pairs / winding.slots);
                ++count;
            }
        }
    }
    return std::abs(sum) / count;
}

int max_parallel_paths(const Winding& winding) {
    int paths = 0;
    for (const auto& [angle, coils] : coil_phasors(winding, 0)) {
        paths = std::gcd(paths, coils);
    }
    return paths;
}

int max_hairpin_paths(const Winding& winding, int conductors) {
    return conductors % winding.layers != 0
               ? 0
               : std::gcd(winding.slots / 3, conductors / winding.layers * max_parallel_paths(winding));
}

}  // namespace fluxfront
