#include "optimizers/search/recheck.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

namespace fluxfront {
namespace {

struct MarginPair {
    double coarse = 0;
    double fine = 0;
};

std::map<std::string, std::vector<MarginPair>> margins_by_constraint(std::span<const FidelityPair> pairs) {
    std::map<std::string, std::vector<MarginPair>> margins;
    for (const auto& [coarse, fine] : pairs) {
        std::map<std::string, double> fine_margins;
        for (std::size_t i = 0; const std::string& key : constraint_keys(fine)) {
            fine_margins[key] = fine.constraints[i++].margin;
        }
        for (std::size_t i = 0; const std::string& key : constraint_keys(coarse)) {
            const double margin = coarse.constraints[i++].margin;
            if (const auto twin = fine_margins.find(key);
                twin != fine_margins.end() && std::isfinite(margin - twin->second)) {
                margins[key].push_back({margin, twin->second});
            }
        }
    }
    return margins;
}

}  // namespace

std::vector<int> designs_to_recheck(const History& history, std::size_t most) {
    const Archive* front = history.search_front();
    const std::vector<int> ids = front == nullptr ? std::vector<int>() : evenly_thinned(front->ids(), most);
    std::vector<std::size_t> order(ids.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(),
                             [&](std::size_t i) { return std::countr_zero(i + 1 == ids.size() ? 0 : i); });
    std::vector<int> unchecked;
    for (const std::size_t i : order) {
        if (!history.is_rechecked(ids[i])) {
            unchecked.push_back(ids[i]);
        }
    }
    return unchecked;
}

Tightening gaps_between(std::span<const FidelityPair> pairs) {
    Tightening gaps;
    for (const auto& [key, margins] : margins_by_constraint(pairs)) {
        const double closest = std::ranges::min(margins, {}, &MarginPair::fine).fine;
        double gap = 0;
        for (const auto& [coarse, fine] : margins) {
            gap = fine < 0 || fine == closest ? std::max(gap, coarse - fine) : gap;
        }
        // A share cannot fall below 0, say, and a gap beyond its whole margin would leave nothing feasible.
        const double widest = std::ranges::max(margins, {}, &MarginPair::coarse).coarse;
        const bool reachable = std::ranges::any_of(margins, [](const MarginPair& pair) { return pair.fine >= 0; });
        gap = reachable ? std::min(gap, widest) : gap;
        if (gap > 0) {
            gaps[key] = gap;
        }
    }
    return gaps;
}

}  // namespace fluxfront
