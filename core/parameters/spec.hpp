#pragma once

#include <limits>
#include <map>
#include <string>
#include <vector>

namespace fluxfront {

enum class ParameterKind { real, integer, flag, choice, text, steel, magnet, conductor, sleeve, file, columns };

/// Holds when the choice or count `parameter` of the same section is one of `values`. With no values, it holds when
/// that key is present; with no `parameter`, always.
struct Condition {
    std::string parameter;
    std::vector<std::string> values;
};

/// Other defaults for a number, by the value of the choice `parameter` of the same section. They read no key.
struct Presets {
    std::string parameter;
    std::map<std::string, std::string> defaults;
};

/// The one declaration of a key. Parsing, checks, `describe` and the reference docs derive from it.
struct ParameterSpec {
    std::string name;  ///< dotted path within its section, such as "winding.fill_factor"
    ParameterKind kind = ParameterKind::real;
    std::string unit;           ///< as shown to users ("mm"); fixes the dimension; empty for a pure number
    std::string default_value;  ///< as a user would write it, expressions too; empty: required, unless `optional`
    double min = -std::numeric_limits<double>::infinity();  ///< valid range, ends included, in `unit`
    double max = std::numeric_limits<double>::infinity();
    std::vector<std::string> choices;
    bool optional = false;  ///< may be absent
    Condition applies;      ///< giving the key where this can never hold is an error
    std::string help;       ///< one line
    Presets presets;
};

/// The one declaration of a result. Values are SI inside, and shown in `unit`, which also ends the JSON field's name.
struct MetricSpec {
    std::string name;
    std::string unit;
    std::string help;
    /// Whether a user's variable, or a metric of a user's model, may have its name and so hide it. That must hold for
    /// every metric that is added after a release.
    bool may_be_hidden = false;
};

}  // namespace fluxfront
