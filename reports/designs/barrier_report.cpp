#include "reports/designs/barrier_report.hpp"

#include <algorithm>

namespace fluxfront {
namespace {

std::vector<Record> pair_rows(const std::vector<BarrierAngles>& minima, const RippleRule& cancelled) {
    constexpr std::size_t most_pairs = 200;
    const std::vector<PolePair> pairs = rank_pairs(minima, cancelled);
    // What one barrier gives at worst, since the rule's own scale means nothing.
    const double scale = 2 * (1.0 / (cancelled.order - 1) + 1.0 / (cancelled.order + 1));
    std::vector<Record> rows;
    for (const auto& [first, second, residue] : std::span(pairs).first(std::min(pairs.size(), most_pairs))) {
        rows.push_back(Record()
                           .count("rank", std::ssize(rows) + 1)
                           .series("angles", minima[first], "deg")
                           .series("alternate_angles", minima[second], "deg")
                           .number("residue", residue / scale, "%"));
    }
    return rows;
}

}  // namespace

Record barrier_report(const RippleRule& rule, int barriers, const std::optional<RippleRule>& cancelled) {
    const std::vector<BarrierAngles> minima = rule.minima(barriers);
    Record report;
    report.count("barriers", barriers).count("order", rule.order).number("current_angle", rule.current_angle, "deg");
    if (cancelled) {
        report.count("cancelled_order", cancelled->order);
    }
    report.matrix("minima", minima, "deg");
    if (cancelled) {
        report.table("pairs", pair_rows(minima, *cancelled));
    }
    return report;
}

}  // namespace fluxfront
