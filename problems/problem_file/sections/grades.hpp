#pragma once

#include <map>
#include <string>

#include "core/parameters/parameters.hpp"
#include "core/parameters/spec.hpp"
#include "problems/problem_file/document/source.hpp"

namespace fluxfront {

/// Finds the built-in materials that a problem names. A run keeps their figures, so that it does not change its
/// meaning if a later version refits a grade.
class Grades {
public:
    /// `stored` are the documents of the run that the problem comes from, if it does.
    explicit Grades(const Documents& stored);

    static bool is_material(ParameterKind kind);

    /// As the run stored it, or else as it is built in. Throws ValueError at an unknown name.
    Parameters::Value find(ParameterKind kind, const std::string& name);

    /// The exact figures of all that were found, as the text of materials_document.
    std::string document() const;

private:
    Entry stored_;
    std::map<std::pair<ParameterKind, std::string>, Parameters::Value> found_;
};

}  // namespace fluxfront
