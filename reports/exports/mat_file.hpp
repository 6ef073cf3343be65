#pragma once

#include <string>
#include <vector>

namespace fluxfront {

/// A real matrix, a text or a struct.
struct MatVariable {
    std::string name;
    std::size_t rows = 0;
    std::vector<double> numbers;  ///< column after column
    std::string text;
    std::vector<MatVariable> fields;
};

/// The bytes of a MAT file of version 5.
std::string mat_file(const std::vector<MatVariable>& variables);

}  // namespace fluxfront
