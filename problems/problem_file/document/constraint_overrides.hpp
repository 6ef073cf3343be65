#pragma once

#include <string>

#include "problems/problem_file/document/entry.hpp"

namespace fluxfront {

/// Changes one entry of the section `constraints`, which is a list afterwards.
///
/// `name` is the entry's index from 0 or its metric, and may end in .min or .max. `value` is a new bound ("50 kg"), a
/// bound with its sign ("<= 50 kg"), a whole comparison, or empty to remove the limit. A limit that is not there is
/// added, if its side is said. Throws InputError where the name fits no limit, or several.
void override_constraint(Entry& constraints, const std::string& name, const Entry& value);

/// The same for each key of a map.
void override_constraints(Entry& constraints, const Entry& changes);

}  // namespace fluxfront
