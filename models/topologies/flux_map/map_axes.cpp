#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "models/topologies/flux_map/map_reading.hpp"

namespace fluxfront {
namespace {

/// How one axis's flux linkage follows its own current.
struct AxisBehaviour {
    bool unmagnetized = true;  ///< the flux has the current's sign throughout, and vanishes with it
    double idle_flux = 0;      ///< Wb, at the least current
    double inductance = 0;     ///< H: the highest flux over current
};

AxisBehaviour behaviour_of(const MapPoints& map, MapQuantity current, MapQuantity flux, MapQuantity other_current) {
    const double noise = 0.04 * map.largest_flux();  // an encoder that is two electrical degrees off
    const double range = map.largest(current);
    const auto distance = [&](const MapPoint& point) {
        return std::abs(point[current]) + 0.1 * std::abs(point[other_current]);
    };
    AxisBehaviour behaviour{.idle_flux = std::ranges::min(map.points, {}, distance)[flux]};
    for (const MapPoint& point : map.points) {
        const double share = std::abs(point[current]) / range;
        if (std::abs(point[flux]) > noise && (share < 0.002 || point[flux] * point[current] < 0)) {
            behaviour.unmagnetized = false;
        }
        if (share > 0.05) {
            behaviour.inductance = std::max(behaviour.inductance, point[flux] / point[current]);
        }
    }
    return behaviour;
}

struct AxesEvidence {
    std::string axes;  ///< empty if the data do not tell
    std::string reason;
};

AxesEvidence evidence_of(const AxisBehaviour& d, const AxisBehaviour& q) {
    constexpr double saliency = 1.3;
    if (d.unmagnetized && q.unmagnetized) {
        if (q.inductance > saliency * d.inductance) {
            return {"pm", "there is no magnet flux, and d has the lower inductance"};
        }
        if (d.inductance > saliency * q.inductance) {
            return {"sr", "there is no magnet flux, and d has the higher inductance"};
        }
        return {"", "there is no magnet flux, and little saliency"};
    }
    if (q.unmagnetized && d.idle_flux > 0) {
        return {"pm", "the magnets' flux lies on +d"};
    }
    if (d.unmagnetized && q.idle_flux < 0) {
        return {"sr", "the magnets' flux lies on -q"};
    }
    return {"", fmt::format("at the least currents, flux_d is {:.3g} Wb and flux_q is {:.3g} Wb", d.idle_flux,
                            q.idle_flux)};
}

void turn_from_reluctance_axes(MapPoints& map) {
    using enum MapQuantity;
    for (MapPoint& point : map.points) {
        for (const auto& [d, q] : {std::pair{id, iq}, {flux_d, flux_q}}) {
            std::swap(point[d], point[q]);
            point[d] = -point[d];
        }
    }
    std::swap(map.headings[id], map.headings[iq]);
    std::swap(map.headings[flux_d], map.headings[flux_q]);
}

/// Without magnets a machine is symmetric in id too, and its map may cover only id >= 0.
void mirror_to_negative_id(MapPoints& map) {
    using enum MapQuantity;
    const double least = -0.02 * map.largest(id);
    if (std::ranges::any_of(map.points, [&](const MapPoint& point) { return point[id] < least; })) {
        return;
    }
    for (MapPoint& point : map.points) {
        for (const MapQuantity odd : {id, flux_d, torque}) {
            point[odd] = -point[odd];
        }
    }
    map.notes.emplace_back("With no magnet flux, negative id is taken as the mirror image of positive id");
}

}  // namespace

void turn_to_magnet_axes(MapPoints& map, const std::string& stated) {
    using enum MapQuantity;
    for (const MapQuantity quantity : {id, iq, flux_d, flux_q}) {
        const auto differs = [&](const MapPoint& point) { return point[quantity] != map.points[0][quantity]; };
        if (std::ranges::none_of(map.points, differs)) {
            throw InputError(map.where, map.headings[quantity], "has one value throughout",
                             "A map varies both id and iq.");
        }
    }
    const AxisBehaviour d = behaviour_of(map, id, flux_d, iq);
    const AxisBehaviour q = behaviour_of(map, iq, flux_q, id);
    const auto [evident, reason] = evidence_of(d, q);
    if (stated.empty() && evident.empty()) {
        throw InputError(map.where, "", "does not show which axes it uses: " + reason,
                         "Set machine.map.axes to pm (magnets on +d) or sr (magnets on -q). In both, each flux linkage "
                         "rises with its own current.");
    }
    if (!stated.empty() && !evident.empty() && stated != evident) {
        throw InputError(map.where, "", fmt::format("machine.map.axes says {}, but {}", stated, reason),
                         fmt::format("Set it to {}, or check the headings.", evident));
    }
    const std::string axes = stated.empty() ? evident : stated;
    map.notes.push_back(fmt::format("Axes are {}: {}", axes, evident.empty() ? "as stated" : reason));
    if (axes == "sr") {
        turn_from_reluctance_axes(map);
        map.notes.emplace_back("Results have the magnets on +d: id is the file's -iq, and iq is the file's id");
    }
    if (d.unmagnetized && q.unmagnetized) {
        mirror_to_negative_id(map);
    }
}

}  // namespace fluxfront
