#include "problems/problem_file/document/revision.hpp"

#include "models/machine/revision.hpp"
#include "problems/problem_file/document/yaml.hpp"

namespace fluxfront {

// Such a model may have no drive, and any other needs one to be searched.
int revision_for(const Entry& root) {
    return root.find("drive") != nullptr ? model_revision : 1;
}

int revision_for(const Documents& documents) {
    const auto found = documents.find(problem_document);
    return revision_for(found != documents.end() ? parse_yaml(found->second, found->first, {}) : Entry());
}

}  // namespace fluxfront
