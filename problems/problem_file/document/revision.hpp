#pragma once

#include "problems/problem_file/document/source.hpp"

namespace fluxfront {

/// The model revision with which this program evaluates a problem. It stays 1 for a user's model that returns only
/// metrics, in which none of our physics has a part.
int revision_for(const Entry& root);

/// For the problem of a run, even if this program lacks its model.
int revision_for(const Documents& documents);

}  // namespace fluxfront
