#include "reports/exports/solver_input.hpp"

#include <algorithm>

namespace fluxfront {

std::string solver_text(std::string text) {
    std::ranges::replace_if(
        text, [](unsigned char c) { return c < ' ' || c > '~' || c == '"' || c == '\\'; }, '_');
    return text;
}

std::vector<BhSample> bh_samples(const Steel& steel, int per_decade) {
    constexpr int decades = 6;
    constexpr double weakest = 3;  // A/m
    std::vector<BhSample> samples;
    for (int i = 0; i <= decades * per_decade; ++i) {
        const double field_strength = weakest * std::pow(10, static_cast<double>(i) / per_decade);
        samples.push_back({field_strength, steel.curve->flux_density(field_strength)});
    }
    return samples;
}

void add_gap_layer(PlaneModel& model, const std::string& layer, double radius, double other_radius, bool on_rotor) {
    const auto [inner, outer] = std::minmax(radius, other_radius);
    const double half = pi / model.sectors;
    const double start = on_rotor ? model.rotor_start : 0;
    for (const double from : {start, start + half}) {
        model.add_air({layer, ring_sector(inner, outer, from, from + half), 0, on_rotor});
    }
}

}  // namespace fluxfront
