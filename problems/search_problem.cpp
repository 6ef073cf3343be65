#include "problems/search_problem.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront {

DesignVector adopted_design(std::span<const Variable> ours, std::span<const Variable> theirs,
                            std::span<const double> values) {
    DesignVector adopted;
    for (const Variable& variable : ours) {
        adopted.push_back(variable.start);
        const std::vector<std::string>& choices = variable.choices;
        const auto twin = std::ranges::find(theirs, variable.name, &Variable::name);
        if (twin == theirs.end() || twin->choices.empty() != choices.empty()) {
            continue;
        }
        const double value = values[twin - theirs.begin()];
        if (choices.empty()) {
            adopted.back() = value;
        } else if (const auto same = std::ranges::find(choices, twin->choices.at(std::lround(value)));
                   same != choices.end()) {
            adopted.back() = static_cast<double>(same - choices.begin());
        }
    }
    return adopted;
}

std::optional<std::string> SearchProblem::difference_from(const std::map<std::string, std::string>& stored) const {
    return stored == documents() ? std::nullopt : std::optional<std::string>("its documents differ");
}

}  // namespace fluxfront
