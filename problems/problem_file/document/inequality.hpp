#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fluxfront {

/// The text of a constraint, "a <= b" or "a <= b <= c", cut at its signs.
struct Inequality {
    std::vector<std::string> terms;
    std::vector<bool> rising;  ///< for each sign, whether it is < or <=

    /// Whether one term bounds its neighbour from above.
    bool is_upper(std::size_t bound, std::size_t subject) const {
        return bound > subject ? rising.at(subject) : !rising.at(bound);
    }
    std::string text() const;
};

/// None unless the text has two or three terms.
std::optional<Inequality> read_inequality(std::string_view text);

}  // namespace fluxfront
