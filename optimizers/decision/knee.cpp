#include "optimizers/decision/knee.hpp"

#include <algorithm>

#include "core/constants.hpp"

namespace fluxfront {

std::size_t knee_of(std::span<const EvaluatedDesign> front, std::span<const Objective> objectives) {
    std::vector<double> sums(front.size());
    std::vector<double> squares(front.size());
    std::vector<bool> is_end(front.size());
    for (const Objective& objective : objectives) {
        std::vector<double> values(front.size());
        std::ranges::transform(front, values.begin(), [&](const EvaluatedDesign& design) {
            return (objective.maximize ? -1 : 1) * design.evaluation.metrics.at(objective.metric);
        });
        const auto [best, worst] = std::ranges::minmax(values);
        for (std::size_t i = 0; i < front.size() && worst > best; ++i) {
            const double scaled = (values[i] - best) / (worst - best);
            sums[i] += scaled;
            squares[i] += square(scaled);
            is_end[i] = is_end[i] || scaled == 0;
        }
    }
    const std::size_t farthest = std::ranges::min_element(sums) - sums.begin();
    return is_end[farthest] ? std::ranges::min_element(squares) - squares.begin() : farthest;
}

}  // namespace fluxfront
