#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/input/quantity.hpp"

namespace fluxfront {

/// Arithmetic on values with units, such as "split_ratio * outer_diameter - 2 mm". Mistakes throw ValueError.
/// muparser has no dimensions, hence a parser of our own.
class Expression {
public:
    /// One step of the postfix form.
    struct Step {
        enum class Kind { constant, name, operation } kind = Kind::constant;
        Quantity constant;
        std::string word;       ///< the constant's unit, the name, or the operation
        std::size_t count = 0;  ///< the name's place in names(), or the number of arguments
    };

    /// `is_name` tells names that look like units, such as the h of "2 / h".
    explicit Expression(std::string_view text, const std::function<bool(std::string_view)>& is_name = {});

    const std::string& text() const { return text_; }

    /// The names that it reads, each once.
    const std::vector<std::string>& names() const { return names_; }

    /// The unit as written, if this is a single number.
    std::optional<std::string> literal_unit() const;

    /// Takes the values of names(). The result may be infinite or NaN.
    Quantity evaluate(const std::vector<Quantity>& values = {}) const;

private:
    std::string text_;
    std::vector<std::string> names_;
    std::vector<Step> steps_;
};

/// The finite SI value of an expression without names, which must measure what `unit` does.
double parse_quantity(std::string_view text, std::string_view unit);

}  // namespace fluxfront
