#pragma once

#include <memory>

#include "models/electromagnetics/field_model.hpp"
#include "models/machine/machine.hpp"

namespace fluxfront {

/// Gives the machine the electromagnetics and the faults of this model. Its properties must be complete.
void solve_with(FieldModel model, Machine& machine);

/// What a model's table must hold for a drive, whose limit is `max_current` [A] in a phase.
TableRequest table_request(const FieldModel& model, const Drive& drive, double max_current);

/// A table that spans `request`, as the machine of `laws` has it.
std::unique_ptr<Characteristics> characteristics_of(std::shared_ptr<const FieldTable> table,
                                                    const TableRequest& request, MachineLaws laws);

}  // namespace fluxfront
