#include "problems/evaluation/formula.hpp"

#include <cmath>

namespace fluxfront {

std::optional<double> Formula::value(const std::map<std::string, double>& metrics, const KeyValues& keys) const {
    std::vector<Quantity> quantities;
    for (const Input& input : inputs) {
        const std::map<std::string, double>& known = input.is_key ? keys : metrics;
        const auto found = known.find(input.name);
        if (found == known.end()) {
            return std::nullopt;
        }
        quantities.emplace_back(input.kind).value = found->second;
    }
    try {
        return expression.evaluate(quantities).value;
    } catch (const ValueError&) {  // min or max has picked a temperature in degC where the check met one in K
        return NAN;
    }
}

}  // namespace fluxfront
