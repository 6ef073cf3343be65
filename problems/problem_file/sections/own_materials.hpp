#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/errors.hpp"
#include "core/parameters/parameters.hpp"

// Steels and magnets from users' files. These add each file's account to `warnings`, and throw InputError.

namespace fluxfront {

/// Where only one of the two files is named, it gives the curve and the losses if it holds both. `path` is the steel's
/// key, and `where` its place.
std::shared_ptr<const Steel> steel_from_files(const Parameters& keys, const std::optional<NamedText>& bh,
                                              const std::optional<NamedText>& losses, std::shared_ptr<const Steel> base,
                                              const std::string& path, const SourceLocation& where,
                                              std::vector<std::string>& warnings);

/// A magnet's curve, and the texts of the keys beside it, which are empty where they are not given.
struct MagnetCurveKeys {
    NamedText file;
    std::string temperature;
    std::string columns;
    std::string group;  ///< the path of the keys
    SourceLocation where;
};

/// `grade` may be null; see magnet_with_curve.
std::shared_ptr<const Magnet> magnet_from_file(const MagnetCurveKeys& keys, const Magnet* grade,
                                               std::vector<std::string>& warnings);

}  // namespace fluxfront
