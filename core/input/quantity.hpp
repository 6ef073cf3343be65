#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/input/units.hpp"

namespace fluxfront {

/// An SI value with its dimension. Operations on these throw ValueError where dimensions do not fit.
struct Quantity {
    double value = 0;
    Dimension dimension;
    bool reading = false;  ///< a temperature on a scale such as degC, which cannot be scaled or added to another
};

/// The SI value of a quantity that must measure what `unit` does. `text` is how it was written, for the message.
double value_as(const Quantity& quantity, std::string_view unit, std::string_view text);

/// The operators + - * / ^ and the functions of expressions.
Quantity apply_operation(std::string_view name, const std::vector<Quantity>& arguments);

const std::vector<std::string>& function_names();

}  // namespace fluxfront
