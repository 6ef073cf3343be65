#include "optimizers/comparison.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace fluxfront {

FrontComparison::FrontComparison(const std::vector<std::vector<EvaluatedDesign>>& fronts, const Objective& given,
                                 const Objective& sought)
    : given_sign_(given.maximize ? -1 : 1), sought_sign_(sought.maximize ? -1 : 1) {
    for (const std::vector<EvaluatedDesign>& front : fronts) {
        std::vector<ComparedDesign> all;
        for (const EvaluatedDesign& design : front) {
            const auto& metrics = design.evaluation.metrics;
            if (metrics.contains(given.metric) && metrics.contains(sought.metric)) {
                all.push_back({design.id, metrics.at(given.metric), metrics.at(sought.metric)});
            }
        }
        std::ranges::sort(all, {}, [&](const ComparedDesign& one) {
            return std::pair(given_sign_ * one.given, sought_sign_ * one.sought);
        });
        std::vector<ComparedDesign>& kept = designs_.emplace_back();
        for (const ComparedDesign& design : all) {
            if (kept.empty() || sought_sign_ * design.sought < sought_sign_ * kept.back().sought) {
                kept.push_back(design);
            }
        }
    }
}

FrontComparison::Level FrontComparison::level_at(double given) const {
    Level level{given, {}, {}, NAN};
    std::multimap<double, std::size_t> ranking;
    for (const std::vector<ComparedDesign>& designs : designs_) {
        const auto beyond = std::ranges::upper_bound(
            designs, given_sign_ * given, {}, [&](const ComparedDesign& one) { return given_sign_ * one.given; });
        if (beyond != designs.begin()) {
            ranking.emplace(sought_sign_ * std::prev(beyond)->sought, level.best.size());
        }
        level.best.push_back(beyond == designs.begin() ? std::nullopt : std::optional(*std::prev(beyond)));
    }
    if (ranking.size() > 1) {
        const double second = std::next(ranking.begin())->first;
        const double gap = second - ranking.begin()->first;
        level.lead = gap == 0 ? 0 : gap / std::abs(second != 0 ? second : gap);
    }
    if (!ranking.empty() && !(level.lead < tie)) {
        level.winner = ranking.begin()->second;
    }
    return level;
}

std::vector<FrontComparison::Level> FrontComparison::levels(int count) const {
    std::vector<ComparedDesign> ends;
    for (const std::vector<ComparedDesign>& designs : designs_) {
        if (!designs.empty()) {
            ends.insert(ends.end(), {designs.front(), designs.back()});
        }
    }
    if (ends.empty()) {
        return {};
    }
    const double first =
        std::ranges::min(ends, {}, [&](const ComparedDesign& one) { return given_sign_ * one.given; }).given;
    const double last =
        std::ranges::min(ends, {}, [&](const ComparedDesign& one) { return sought_sign_ * one.sought; }).given;
    std::vector<Level> all;
    all.reserve(count);
    for (int i = 0; i < (first == last ? 1 : count); ++i) {
        all.push_back(level_at(std::lerp(first, last, static_cast<double>(i) / (count - 1))));
    }
    return all;
}

std::vector<FrontComparison::Stretch> FrontComparison::stretches() const {
    constexpr int steps = 40;
    std::vector<Stretch> all;
    for (const Level& level : levels(steps + 1)) {
        const bool alone = std::isnan(level.lead);
        if (all.empty() || all.back().winner != level.winner || all.back().alone != alone) {
            all.push_back({level.given, level.given, level.winner, alone, level.lead});
        }
        all.back().to = level.given;
        all.back().largest_lead = std::max(all.back().largest_lead, level.lead);
    }
    return all;
}

}  // namespace fluxfront
