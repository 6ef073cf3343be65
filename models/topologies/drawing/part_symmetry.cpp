#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "core/input/units.hpp"
#include "models/topologies/drawing/sheet_part.hpp"

namespace fluxfront {
namespace {

/// Where a circle passes from one thing into another.
struct RingJump {
    double angle = 0;  ///< from the start of the sector
    int before = 0;
    int after = 0;
};

/// The jumps of one circle, which repeat after `period`.
struct RingPattern {
    double radius = 0;
    double weight = 0;  ///< what lies near the gap counts most
    double period = 0;
    std::vector<RingJump> jumps;
    bool jumps_at_side = false;

    template <class Moved>
    bool maps_onto_itself(const Moved& moved, double slack) const {
        return std::ranges::all_of(jumps, [&](const RingJump& jump) {
            const RingJump image = moved(jump);
            return std::ranges::any_of(jumps, [&](const RingJump& other) {
                return std::abs(std::remainder(other.angle - image.angle, period)) < slack &&
                       other.after == image.after;
            });
        });
    }

    double slack() const { return std::min(0.004, 0.1 * period / static_cast<double>(jumps.size())); }

    /// In a whole turn; 0 if that is no whole number.
    int repeats() const {
        const int count = static_cast<int>(jumps.size());
        for (int within = count; within > 0; --within) {
            const auto shifted = [&](RingJump jump) {
                return RingJump{jump.angle + period / within, jump.before, jump.after};
            };
            const double in_turn = within * 2 * pi / period;
            if (count % within == 0 && std::abs(in_turn / std::round(in_turn) - 1) < 0.004 &&
                maps_onto_itself(shifted, slack())) {
                return static_cast<int>(std::lround(in_turn));
            }
        }
        return 0;
    }

    bool is_mirrored_in(double axis) const {
        return maps_onto_itself(
            [&](RingJump jump) {
                return RingJump{2 * axis - jump.angle, jump.after, jump.before};
            },
            slack());
    }
};

/// Only the steel counts, unless magnets cover it. A sector goes on as its copy or as its mirror image.
RingPattern pattern_at(const SheetPart& part, double radius, bool mirror_sector) {
    const auto kind = [&](int face) {
        return part.is_steel(face) ? 0 : part.steel_reaches_gap || part.is_open(face) ? 1 : 2;
    };
    const bool whole = part.span > 2 * pi - 1e-6;
    const double edge = 3 * part.sheet.tolerance / radius;
    RingPattern pattern{radius, square(1.05 - part.depth_of(radius)), part.span};
    const std::vector<RingStretch> ring = stretches_at(part.sheet, radius);
    for (int before = ring.back().face; const RingStretch& stretch : ring) {
        const double angle = pi + std::remainder(stretch.start - part.start - pi, 2 * pi);
        if ((kind(before) != kind(stretch.face) || (kind(before) == 2 && before != stretch.face)) &&
            (whole || Interval{edge, part.span - edge}.holds(angle))) {
            pattern.jumps.push_back({angle, kind(before), kind(stretch.face)});
        }
        before = stretch.face;
    }
    std::ranges::sort(pattern.jumps, {}, &RingJump::angle);
    pattern.jumps_at_side = !pattern.jumps.empty() && pattern.jumps.front().before != pattern.jumps.back().after;
    if (mirror_sector) {
        pattern.period *= 2;
        for (std::size_t i = pattern.jumps.size(); i-- > 0;) {
            const RingJump jump = pattern.jumps[i];
            pattern.jumps.push_back({pattern.period - jump.angle, jump.after, jump.before});
        }
    }
    return pattern;
}

struct SymmetryTrial {
    int cells = 0;
    double axis = 0;
    bool mirrored = false;
    double likeness = 1;  ///< the share of its hollows that their mirror images cover
    double share_jumping_at_side = 0;
    std::vector<double> irregular_radii;
};

/// The most that nearly all of the rings agree on.
int agreed_count(const std::vector<RingPattern>& rings, const std::vector<int>& counts) {
    constexpr double enough = 0.7;
    int best = 0;
    double most = 0;
    for (const int count : std::set(counts.begin(), counts.end())) {
        double agreeing = 0;
        double all = 0;
        for (std::size_t i = 0; i < rings.size() && count > 0; ++i) {
            agreeing += counts[i] > 0 && counts[i] % count == 0 ? rings[i].weight : 0;
            all += rings[i].weight;
        }
        if (count > 0 && std::min(agreeing / all, enough) >= most) {
            most = std::min(agreeing / all, enough);
            best = count;
        }
    }
    return best;
}

/// The line in which the hollows are most like their mirror images.
void find_nearest_to_mirror_line(const std::vector<RingPattern>& rings, bool keep_axis, SymmetryTrial& trial) {
    constexpr int samples = 240;  // in a pitch
    const double step = 2 * pi / trial.cells / samples;
    std::vector<double> overlaps(keep_axis ? 1 : samples);
    double hollow = 0;
    for (const RingPattern& ring : rings) {
        std::vector<bool> is_hollow;
        for (int i = 0; i < samples; ++i) {
            const double angle = ring.period / 2 + std::remainder(trial.axis + i * step - ring.period / 2, ring.period);
            const auto next = std::ranges::upper_bound(ring.jumps, angle, {}, &RingJump::angle);
            is_hollow.push_back((next == ring.jumps.end() ? ring.jumps.back().after : next->before) != 0);
        }
        for (int i = 0; i < samples; ++i) {
            hollow += is_hollow[i] ? ring.weight : 0;
            for (int twice = 0; twice < std::ssize(overlaps) && is_hollow[i]; ++twice) {
                overlaps[twice] += is_hollow[(twice - i + samples) % samples] ? ring.weight : 0;
            }
        }
    }
    const auto best = std::ranges::max_element(overlaps);
    trial.axis += static_cast<double>(best - overlaps.begin()) * step / 2;
    trial.likeness = *best / hollow;
}

void find_mirror_line(const std::vector<RingPattern>& rings, SymmetryTrial& trial) {
    constexpr double least_share = 0.9;
    const double half_pitch = pi / trial.cells;
    std::size_t most = 0;
    for (const RingPattern& ring : {rings.front(), rings[rings.size() / 2], rings.back()}) {
        for (std::size_t i = 0; i < ring.jumps.size() && ring.jumps[i].angle <= ring.jumps[0].angle + 2.01 * half_pitch;
             ++i) {
            const double axis = std::midpoint(ring.jumps[0].angle, ring.jumps[i].angle);
            std::vector<double> errors;
            for (const RingPattern& other : rings) {
                if (other.is_mirrored_in(axis)) {
                    const auto error = [&](const RingJump& jump) {
                        return std::remainder(jump.angle + other.jumps[0].angle - 2 * axis, other.period) / 2;
                    };
                    errors.push_back(error(std::ranges::min(
                        other.jumps, {}, [&](const RingJump& jump) { return std::abs(error(jump)); })));
                }
            }
            if (errors.size() > most) {
                most = errors.size();
                std::ranges::sort(errors);
                trial.axis = axis + errors[most / 2];
            }
        }
    }
    trial.mirrored = static_cast<double>(most) >= least_share * static_cast<double>(rings.size());
    if (!trial.mirrored) {
        find_nearest_to_mirror_line(rings, 2 * most > rings.size(), trial);
    }
}

SymmetryTrial try_symmetry(const SheetPart& part, bool mirror_sector) {
    constexpr int ring_count = 61;
    std::vector<RingPattern> rings;
    std::vector<int> counts;
    SymmetryTrial trial;
    for (int i = 0; i < ring_count; ++i) {
        const double depth = std::pow((i + 0.5) / ring_count, 1.5);
        RingPattern ring = pattern_at(part, std::lerp(part.gap_radius, part.back_radius, depth), mirror_sector);
        if (!ring.jumps.empty()) {
            counts.push_back(ring.repeats());
            rings.push_back(std::move(ring));
        }
    }
    trial.cells = agreed_count(rings, counts);
    std::vector<RingPattern> regular;
    for (std::size_t i = 0; i < rings.size() && trial.cells > 0; ++i) {
        trial.share_jumping_at_side += rings[i].jumps_at_side ? 1 / static_cast<double>(rings.size()) : 0;
        if (counts[i] > 0 && counts[i] % trial.cells == 0) {
            regular.push_back(rings[i]);
        } else {
            trial.irregular_radii.push_back(rings[i].radius);
        }
    }
    if (!regular.empty()) {
        find_mirror_line(regular, trial);
    }
    return trial;
}

}  // namespace

PartSymmetry find_part_symmetry(const SheetPart& part, const std::string& name, std::optional<int> known_cells) {
    constexpr double most_jumping_at_side = 0.1;
    constexpr double least_likeness = 0.55;
    SymmetryTrial trial = try_symmetry(part, false);
    PartSymmetry symmetry;
    // A sector that is far from its own mirror image is taken for a half. A FEMM model is never cut so.
    const bool like_half = trial.likeness < least_likeness && !part.sheet.file.femm;
    const bool is_half = known_cells ? !trial.mirrored && trial.cells == 2 * *known_cells : like_half;
    if (part.span < 2 * pi - 1e-6 &&
        (trial.cells == 0 || trial.share_jumping_at_side > most_jumping_at_side || is_half)) {
        trial = try_symmetry(part, true);
        symmetry.guesses.push_back(fmt::format("the {}'s sector of {} is taken to end on mirror lines", name,
                                               format_quantity(part.span, "deg", 4)));
    }
    const Point middle = polar(part.gap_radius, part.start + part.span / 2);
    if (trial.cells == 0) {
        part.sheet.refuse("nothing repeats round the " + name,
                          "It needs slots, magnets or barriers, and a sector must span whole halves of them.",
                          {middle});
    }
    if (trial.irregular_radii.size() > 1) {
        const auto [low, high] = std::ranges::minmax(trial.irregular_radii);
        symmetry.guesses.push_back(
            fmt::format("between radii of {} and {}, the {} is not the same in each of its {} sectors; the one with "
                        "the most steel stands for all",
                        format_quantity(low, "mm", 3), format_quantity(high, "mm", 3), name, trial.cells));
    }
    symmetry.cells = trial.cells;
    symmetry.mirrored = trial.mirrored;
    symmetry.axis = part.start + trial.axis;
    return symmetry;
}

}  // namespace fluxfront
