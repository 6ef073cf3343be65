#include "core/stress/bending_mode.hpp"

#include <cmath>
#include <vector>

namespace fluxfront {

double first_bending_mode(std::span<const BeamPiece> pieces, double bearing_stiffness) {
    constexpr int slices_per_piece = 12;
    constexpr int passes = 3;
    struct Slice {
        double place;
        double mass;
        double give;  // its length over its stiffness
        double deflection = 1;
        double force = 0;
    };
    std::vector<Slice> slices;
    double span = 0;
    for (const auto& [length, stiffness, mass_per_length] : pieces) {
        const double step = length / slices_per_piece;
        for (int i = 0; i < slices_per_piece; ++i) {
            slices.push_back({span + (i + 0.5) * step, mass_per_length * step, step / stiffness});
        }
        span += length;
    }
    // By the conjugate-beam method, one sum gives both the moment from the forces and the deflection from the
    // curvatures.
    const auto between_supports = [&](const auto& load, const auto& take) {
        double rise = 0;
        for (const Slice& slice : slices) {
            rise += load(slice) * (1 - slice.place / span);
        }
        double value = 0;
        for (double last = 0; Slice & slice : slices) {
            value += rise * (slice.place - last);
            rise -= load(slice);
            last = slice.place;
            take(slice, value);
        }
    };
    double squared = 0;
    for (int pass = 0; pass < passes; ++pass) {
        double left = 0;
        double right = 0;
        for (Slice& slice : slices) {
            slice.force = slice.mass * slice.deflection;
            right += slice.force * slice.place / span / bearing_stiffness;
            left += slice.force * (1 - slice.place / span) / bearing_stiffness;
        }
        between_supports([](const Slice& slice) { return slice.force; },
                         [](Slice& slice, double moment) { slice.deflection = moment * slice.give; });
        double work = 0;
        double inertia = 0;
        between_supports([](const Slice& slice) { return slice.deflection; },
                         [&](Slice& slice, double sag) {
                             slice.deflection = sag + std::lerp(left, right, slice.place / span);
                             work += slice.force * slice.deflection;
                             inertia += slice.mass * slice.deflection * slice.deflection;
                         });
        squared = work / inertia;
    }
    return std::sqrt(squared);
}

}  // namespace fluxfront
