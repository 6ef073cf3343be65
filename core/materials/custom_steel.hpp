#pragma once

#include <memory>
#include <vector>

#include "core/parameters/parameters.hpp"
#include "core/parameters/spec.hpp"
#include "core/tables/table_file.hpp"

namespace fluxfront {

/// The keys of a user's steel, beside its tables `bh` and `losses`.
const std::vector<ParameterSpec>& custom_steel_parameters();

bool has_loss_coefficients(const Parameters& parameters);

/// The base grade with whatever the user gave in its place; `source` says what came from where. Either file may be
/// null, both may be one, and any parameter absent. Throws InputError, at a table's line or else at `where`.
/// `base` stands in for the built-in grade that the parameters name.
std::shared_ptr<const Steel> make_custom_steel(const Parameters& parameters, TableFile* bh, TableFile* losses,
                                               const SourceLocation& where,
                                               std::shared_ptr<const Steel> base = nullptr);

}  // namespace fluxfront
