#pragma once

#include "models/topologies/drawing/lamination.hpp"

// What `import` makes of a lamination.
namespace fluxfront {

struct ImportedProblem {
    std::string text;
    std::map<std::string, std::string> tables;  ///< by the names under which they must lie beside it
    std::vector<std::string> assumed;           ///< the keys that no drawing told
};

/// `drawing_keys` are the entries of `machine.drawing` as YAML, by their names. The tables' names begin with `stem`.
ImportedProblem imported_problem(const Lamination& lamination, const std::map<std::string, std::string>& drawing_keys,
                                 const std::string& stem);

/// The whole cross-section, and a callout for each region that a move can name.
std::pair<std::vector<Shape>, std::vector<Callout>> named_regions(const Lamination& lamination);

/// In single quotation marks, on one line.
std::string yaml_quoted(const std::string& text);

}  // namespace fluxfront
