#pragma once

#include <optional>
#include <set>

#include "core/geometry/outline.hpp"
#include "models/machine/sketched_error.hpp"
#include "models/machine/topology.hpp"

namespace fluxfront {

/// What a region of a drawing is made of. A pocket is air that is to get a magnet.
enum class Filling { unknown, steel, air, magnet, coil, pocket };

/// A layer's name or a point, by which the user corrects a guess.
struct DrawingMark {
    std::string key;
    std::string text;
    Filling filling = Filling::unknown;  ///< unknown for a layer that is to be ignored
    std::optional<Point> point;          ///< in the file's coordinates
};

/// What a problem says about the reading of its drawings.
struct DrawingHints {
    /// Throws InputError.
    explicit DrawingHints(const GivenKeys& keys);

    /// Throws InputError at a mark that none of the files has had a use for.
    void require_marks_used() const;

    const GivenKeys& given;
    std::optional<double> unit;       ///< m
    std::optional<double> tolerance;  ///< m
    std::optional<int> poles;
    std::optional<bool> outer_rotor;
    std::vector<DrawingMark> marks;
    std::set<const DrawingMark*> used_marks;
    std::set<std::string> known_layers;
};

/// The keys under `drawing`.
std::vector<ParameterSpec> drawing_file_keys();

/// Two numbers, with a space or a comma between them.
std::optional<Point> point_in_text(const std::string& text);

/// A drawing that cannot be understood, with its curves and rings round the places that are meant.
class DrawingError : public SketchedError {
public:
    using SketchedError::SketchedError;
};

}  // namespace fluxfront
