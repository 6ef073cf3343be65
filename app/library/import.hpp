#pragma once

#include <filesystem>
#include <optional>

#include "app/library/load.hpp"
#include "models/topologies/drawing/lamination.hpp"

namespace fluxfront::library {

struct ImportOptions {
    /// One or two DXF or FEMM files, or a problem of type drawing whose drawing is to be shown.
    std::vector<std::filesystem::path> files;
    std::vector<std::string> overrides;  ///< KEY=VALUE, of machine.drawing and machine.poles
    std::optional<std::filesystem::path> problem;
    std::optional<std::filesystem::path> picture;  ///< by default beside the problem
    bool overwrite = false;
};

struct Imported {
    Lamination lamination;
    std::vector<std::string> assumed;
    std::vector<std::string> written;
};

/// Throws InputError. Where that is about a place in a drawing, a picture is written that marks it.
Imported import_drawing(const ImportOptions& options);

}  // namespace fluxfront::library
