#pragma once

#include <memory>
#include <vector>

#include "core/input/table.hpp"
#include "core/materials/loss_table.hpp"
#include "core/parameters/parameters.hpp"
#include "core/parameters/spec.hpp"

namespace fluxfront {

/// The keys of a user's steel, beside its tables `bh` and `losses`.
const std::vector<ParameterSpec>& custom_steel_parameters();

/// The base grade with whatever the user gave in its place; `source` says what came from where. Either table may be
/// null, and any parameter absent. Throws InputError, at a table's line or else at `where`.
/// `base` stands in for the built-in grade that the parameters name.
std::shared_ptr<const Steel> make_custom_steel(const Parameters& parameters, const Table* bh, const LossTable* losses,
                                               const SourceLocation& where,
                                               std::shared_ptr<const Steel> base = nullptr);

}  // namespace fluxfront
